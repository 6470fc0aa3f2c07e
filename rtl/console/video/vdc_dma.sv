`include "clocked.svh"

// The two block transfers, at 4 dots a word: VRAM to the sprite table when vertical blanking
// starts, and VRAM to VRAM while nothing is being drawn.
module vdc_dma (
    input  logic              clk_i,
    input  logic              rst_i,
    input  logic              dot_tick_i,
    input  logic              write_toggle_i,
    input  vdc_pkg::write_t   write_i,
    input  vdc_pkg::dma_mode_t mode_i,
    input  logic [15:0]       satb_source_i,
    input  vdc_pkg::mark_e    mark_i,
    input  logic              window_ended_i,
    input  logic              drawing_frame_i,
    input  vdc_pkg::slot_e    served_i,
    input  logic [15:0]       vram_rdata_i,

    output logic              satb_o,
    output logic [15:0]       satb_address_o,
    output logic [7:0]        satb_word_o,     // of the table, for the slot being served
    output logic              satb_done_o,

    output logic              copy_o,
    output logic              copy_has_word_o,
    output logic [15:0]       copy_source_o,
    output logic [15:0]       copy_destination_o,
    output logic [15:0]       copy_word_o,
    output logic              copy_done_o
);
  typedef enum logic [1:0] {IDLE, WAITING, RUNNING} copy_e;

  logic satb_wanted_q;
  logic [8:0] satb_count_q;  // the transfer keeps VRAM for the time of a 257th word
  copy_e copy_q;
  logic [15:0] length_q;
  logic seen_toggle_q;

  assign satb_word_o = satb_count_q[7:0];
  assign satb_done_o = served_i == vdc_pkg::SLOT_SATB && satb_count_q == 9'd255;
  assign copy_o = copy_q != IDLE && !drawing_frame_i;
  assign copy_done_o = served_i == vdc_pkg::SLOT_COPY_WRITE && length_q == '0;

  task automatic start_satb;
    satb_wanted_q <= 1'b0;
    satb_o <= 1'b1;
    satb_address_o <= satb_source_i;
    satb_count_q <= '0;
  endtask

  task automatic step_satb;
    if (satb_count_q[8]) satb_o <= 1'b0;
    satb_address_o <= satb_address_o + 16'd1;
    satb_count_q <= satb_count_q + 9'd1;
  endtask

  task automatic step_copy;
    if (served_i == vdc_pkg::SLOT_COPY_READ) begin
      copy_q <= RUNNING;
      copy_word_o <= vram_rdata_i;
      copy_has_word_o <= 1'b1;
    end else if (served_i == vdc_pkg::SLOT_COPY_WRITE) begin
      if (length_q == '0) copy_q <= IDLE;
      copy_has_word_o <= 1'b0;
      copy_source_o <= copy_source_o + (mode_i.source_down ? 16'hFFFF : 16'd1);
      copy_destination_o <= copy_destination_o + (mode_i.destination_down ? 16'hFFFF : 16'd1);
      length_q <= length_q - 16'd1;
    end else if (copy_q == RUNNING && drawing_frame_i) begin
      // Hudson's manual: the rest of a copy that the display overtakes is dropped, unannounced.
      copy_q <= IDLE;
      copy_has_word_o <= 1'b0;
    end
  endtask

  task automatic take_write;
    case ({write_i.target, write_i.high})
      {pce_regs::VDC_SOUR, 1'b0}: copy_source_o[7:0] <= write_i.data;
      {pce_regs::VDC_SOUR, 1'b1}: copy_source_o[15:8] <= write_i.data;
      {pce_regs::VDC_DESR, 1'b0}: copy_destination_o[7:0] <= write_i.data;
      {pce_regs::VDC_DESR, 1'b1}: copy_destination_o[15:8] <= write_i.data;
      {pce_regs::VDC_LENR, 1'b0}: length_q[7:0] <= write_i.data;
      {pce_regs::VDC_LENR, 1'b1}: {length_q[15:8], copy_q} <= {write_i.data, WAITING};
      {pce_regs::VDC_DVSSR, 1'b1}: satb_wanted_q <= 1'b1;
      default: ;
    endcase
    seen_toggle_q <= write_toggle_i;
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (served_i == vdc_pkg::SLOT_SATB) step_satb();
    else if (copy_q != IDLE) step_copy();
    if (mark_i == vdc_pkg::MARK_FETCH) begin
      if (window_ended_i && (satb_wanted_q || mode_i.satb_every_frame)) start_satb();
    end else if (rst_i) begin
      satb_wanted_q <= 1'b0;
      satb_o <= 1'b0;
      copy_q <= IDLE;
      copy_has_word_o <= 1'b0;
      copy_source_o <= '0;
      copy_destination_o <= '0;
      length_q <= '0;
    end
    if (write_toggle_i != seen_toggle_q) take_write();
  end
endmodule
