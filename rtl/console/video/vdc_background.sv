`include "clocked.svh"

// Follows the scroll position through the map, collects each tile's row as its slots are
// served, and shifts the pixels out. A tile is fetched, waits a char, and is shown between one
// and eight dots later, according to the fine scroll.
module vdc_background (
    input  logic                  clk_i,
    input  logic                  dot_tick_i,
    input  logic [2:0]            dot_i,
    input  vdc_pkg::mark_e        mark_i,
    input  logic                  first_line_i,
    input  logic                  drawing_line_i,
    input  logic                  map_tall_i,
    input  logic [1:0]            map_width_i,
    input  logic [9:0]            scroll_x_i,
    input  logic [8:0]            scroll_y_i,
    input  logic                  write_toggle_i,
    input  logic [4:0]            write_target_i,
    output logic [12:0]           map_address_o,
    output logic [15:0]           tile_address_o,
    input  vdc_pkg::slot_e        served_i,
    input  logic [15:0]           vram_rdata_i,
    output logic [3:0]            palette_o,
    output logic [3:0]            color_o
);
  typedef struct packed {
    logic [3:0]  palette;
    logic [31:0] pixels;
  } tile_row_t;

  logic [8:0] y_q;
  logic reload_y_q, seen_toggle_q;
  logic [6:0] column_mask_q;
  logic [2:0] load_dot_q;
  tile_row_t fetched_q, complete_q, waiting_q;
  logic [31:0] shifter_q;

  function automatic logic scroll_y_written();
    scroll_y_written = write_toggle_i != seen_toggle_q && write_target_i == pce_regs::VDC_BYR;
  endfunction

  task automatic latch_row;
    // The counter steps after it is reloaded, so the line after a write shows BYR + 1.
    if (first_line_i) y_q <= scroll_y_i;
    else y_q <= (reload_y_q || scroll_y_written() ? scroll_y_i : y_q) + 9'd1;
    reload_y_q <= 1'b0;
    seen_toggle_q <= write_toggle_i;
  endtask

  task automatic latch_column;
    logic [5:0] row;
    row = {y_q[8] && map_tall_i, y_q[7:3]};
    case (map_width_i)
      2'd0: {map_address_o, column_mask_q} <= {2'b0, row, scroll_x_i[7:3], 7'd31};
      2'd1: {map_address_o, column_mask_q} <= {1'b0, row, scroll_x_i[8:3], 7'd63};
      default: {map_address_o, column_mask_q} <= {row, scroll_x_i[9:3], 7'd127};
    endcase
    load_dot_q <= ~scroll_x_i[2:0];
  endtask

  task automatic take_map_entry;
    map_address_o[6:0] <= map_address_o[6:0] & ~column_mask_q
                        | map_address_o[6:0] + 7'd1 & column_mask_q;
    tile_address_o <= {vram_rdata_i[11:0], 1'b0, y_q[2:0]};
    fetched_q <= {vram_rdata_i[15:12], 32'b0};
  endtask

  task automatic take_planes;
    logic [63:0] planes;
    logic [31:0] pair;
    planes = vdc_pkg::spread(vram_rdata_i);
    pair = planes[31:0] | planes[63:32] << 1;
    if (served_i == vdc_pkg::SLOT_PLANES_HIGH) pair = pair << 2;
    fetched_q.pixels <= fetched_q.pixels | pair;
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (drawing_line_i) begin
      if (dot_i == load_dot_q) {palette_o, shifter_q} <= waiting_q;
      else shifter_q <= shifter_q << 4;
      if (dot_i == 3'd7) waiting_q <= complete_q;
      else if (dot_i == 3'd1) complete_q <= fetched_q;
      if (served_i == vdc_pkg::SLOT_MAP) take_map_entry();
      else if (served_i == vdc_pkg::SLOT_PLANES_LOW || served_i == vdc_pkg::SLOT_PLANES_HIGH)
        take_planes();
    end

    if (mark_i == vdc_pkg::MARK_LATCH_COLUMN) latch_column();
    if (mark_i == vdc_pkg::MARK_LATCH_ROW) begin
      latch_row();
    end else if (write_toggle_i != seen_toggle_q) begin
      if (scroll_y_written()) reload_y_q <= 1'b1;
      seen_toggle_q <= write_toggle_i;
    end
  end

  assign color_o = shifter_q[31:28];
endmodule
