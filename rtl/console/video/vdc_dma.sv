`include "clocked.svh"

// The two block transfers, at 4 dots a word: VRAM to the sprite table when vertical blanking
// starts, and VRAM to VRAM while nothing is being drawn.
module vdc_dma (
    input  logic              clk_i,
    input  logic              rst_i,
    input  logic              dot_tick_i,
    input  logic              written_i,
    input  vdc_pkg::write_t   write_i,
    input  vdc_pkg::dma_mode_t mode_i,
    input  logic [15:0]       satb_source_i,
    input  logic              vblank_start_i,
    input  logic              drawing_frame_i,
    input  vdc_pkg::slot_e    served_i,
    input  logic [15:0]       vram_rdata_i,

    output logic              satb_o,
    output logic [15:0]       satb_address_o,
    output logic              satb_store_o,    // vram_rdata_i is word satb_word_o of the table
    output logic [7:0]        satb_word_o,
    output logic              satb_done_o,

    output logic              copy_o,
    output logic              copy_has_word_o,
    output logic [15:0]       copy_source_o,
    output logic [15:0]       copy_destination_o,
    output logic [15:0]       copy_word_o,
    output logic              copy_done_o
);
  logic satb_wanted_q;
  logic satb_ending_q;  // the transfer keeps VRAM for the time of one more word

  assign satb_store_o = served_i == vdc_pkg::SLOT_SATB && !satb_ending_q;
  assign satb_done_o = satb_store_o && satb_word_o == 8'd255;

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (served_i == vdc_pkg::SLOT_SATB) begin
      satb_address_o <= satb_address_o + 16'd1;
      satb_word_o <= satb_word_o + 8'd1;
      satb_ending_q <= satb_word_o == 8'd255;
      if (satb_ending_q) satb_o <= 1'b0;
    end
    if (vblank_start_i && (satb_wanted_q || mode_i.satb_every_frame)) begin
      satb_wanted_q <= 1'b0;
      satb_o <= 1'b1;
      satb_address_o <= satb_source_i;
      satb_word_o <= '0;
      satb_ending_q <= 1'b0;
    end
    if (written_i && write_i.target == pce_regs::VDC_DVSSR && write_i.high) satb_wanted_q <= 1'b1;
    if (rst_i) begin
      satb_wanted_q <= 1'b0;
      satb_o <= 1'b0;
    end
  end

  typedef enum logic [1:0] {IDLE, WAITING, RUNNING} copy_e;

  copy_e copy_q;
  logic [15:0] length_q;

  assign copy_o = copy_q != IDLE && !drawing_frame_i;
  assign copy_done_o = served_i == vdc_pkg::SLOT_COPY_WRITE && length_q == '0;

  function automatic logic [15:0] with_written_byte(input logic [15:0] word);
    with_written_byte = write_i.high ? {write_i.data, word[7:0]} : {word[15:8], write_i.data};
  endfunction

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (copy_q != IDLE) begin
      if (served_i == vdc_pkg::SLOT_COPY_READ) begin
        copy_q <= RUNNING;
        copy_word_o <= vram_rdata_i;
        copy_has_word_o <= 1'b1;
      end else if (served_i == vdc_pkg::SLOT_COPY_WRITE) begin
        copy_has_word_o <= 1'b0;
        copy_source_o <= copy_source_o + (mode_i.source_down ? 16'hFFFF : 16'd1);
        copy_destination_o <= copy_destination_o + (mode_i.destination_down ? 16'hFFFF : 16'd1);
        length_q <= length_q - 16'd1;
        if (length_q == '0) copy_q <= IDLE;
      end else if (copy_q == RUNNING && drawing_frame_i) begin
        // Hudson's manual: the rest of a copy that the display overtakes is dropped, unannounced.
        copy_q <= IDLE;
        copy_has_word_o <= 1'b0;
      end
    end
    if (written_i) begin
      case (write_i.target)
        pce_regs::VDC_SOUR: copy_source_o <= with_written_byte(copy_source_o);
        pce_regs::VDC_DESR: copy_destination_o <= with_written_byte(copy_destination_o);
        pce_regs::VDC_LENR: begin
          length_q <= with_written_byte(length_q);
          if (write_i.high) copy_q <= WAITING;
        end
        default: ;
      endcase
    end
    if (rst_i) begin
      copy_q <= IDLE;
      copy_has_word_o <= 1'b0;
      copy_source_o <= '0;
      copy_destination_o <= '0;
      length_q <= '0;
    end
  end
endmodule
