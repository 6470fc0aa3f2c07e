`include "clocked.svh"

// Holds the sprite table and searches it during the display phase, 4 dots an entry, for the
// sprites of the next line. A narrow display ends before the search has seen all 64.
module vdc_sprite_search (
    input  logic             clk_i,
    input  logic             dot_tick_i,
    input  logic [1:0]       beat_i,       // the dot within its group of four
    input  vdc_pkg::mark_e   mark_i,
    input  logic             draws_next_line_i,
    input  logic [9:0]       next_raster_i,
    input  logic             late_start_i, // slow sprite access costs the search one entry

    input  logic             store_i,      // an entry changes with its fourth word
    input  logic [7:0]       store_word_i,
    // verilator lint_off UNUSEDSIGNAL
    input  logic [15:0]      store_data_i, // bit 14 means nothing in any of the four words
    // verilator lint_on UNUSEDSIGNAL

    output logic [6:0]       sprites_o,    // found so far
    output logic [4:0]       cells_o,      // of 16 pixels, as far as the chip has room for them
    output logic             overflow_o,
    input  logic [5:0]       list_index_i,
    output vdc_pkg::sprite_t listed_o
);
  localparam logic [4:0] CELL_LIMIT = 5'd16;

  // The bits of an entry's four words that mean something.
  typedef struct packed {
    logic       upside_down;
    logic [1:0] height;       // 16, 32, 64, 64
    logic       mirrored;
    logic       wide;
    logic       in_front;
    logic [3:0] palette;
    logic [9:0] pattern;
    logic       high_planes;
    logic [9:0] x;
    logic [9:0] y;
  } entry_t;

  logic [40:0] entries[64];  // of entry_t; Yosys has no arrays of structures
  logic [32:0] found[64];    // of sprite_t
  logic [30:0] first_words_q;
  entry_t entry_q;
  logic [6:0] index_q;  // -1 for the late start
  logic searching_q;

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (store_i) begin
      case (store_word_i[1:0])
        2'd0: first_words_q[9:0] <= store_data_i[9:0];
        2'd1: first_words_q[19:10] <= store_data_i[9:0];
        2'd2: first_words_q[30:20] <= store_data_i[10:0];
        2'd3: entries[store_word_i[7:2]] <= {store_data_i[15], store_data_i[13:11],
                                             store_data_i[8:7], store_data_i[3:0], first_words_q};
      endcase
    end
  end

  task automatic examine_entry;
    logic [9:0] depth, pattern;
    logic [5:0] last_row, row;
    logic [4:0] cells;
    depth = next_raster_i - entry_q.y;
    last_row = {entry_q.height[1], entry_q.height != 2'd0, 4'hF};
    if (next_raster_i >= entry_q.y && depth <= 10'(last_row)) begin
      row = entry_q.upside_down ? last_row - depth[5:0] : depth[5:0];
      pattern = entry_q.pattern & ~{7'b0, last_row[5:4], 1'b0} | {7'b0, row[5:4], 1'b0};
      found[sprites_o[5:0]] <= {entry_q.wide, entry_q.mirrored, entry_q.high_planes, pattern,
                                row[3:0], index_q == '0, entry_q.in_front, entry_q.palette,
                                entry_q.x};
      sprites_o <= sprites_o + 7'd1;
      cells = cells_o + (entry_q.wide ? 5'd2 : 5'd1);
      cells_o <= cells > CELL_LIMIT ? CELL_LIMIT : cells;
      overflow_o <= cells > CELL_LIMIT;
    end
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    overflow_o <= 1'b0;
    if (mark_i == vdc_pkg::MARK_SEARCH) begin
      searching_q <= draws_next_line_i;
      index_q <= late_start_i ? '1 : '0;
      sprites_o <= '0;
      cells_o <= '0;
    end else if (searching_q) begin
      if (mark_i == vdc_pkg::MARK_NEXT_LINE) begin
        searching_q <= 1'b0;
      end else if (beat_i == 2'd0) begin
        entry_q <= entries[index_q[5:0]];
      end else if (beat_i == 2'd1) begin
        if (!index_q[6]) examine_entry();
        searching_q <= index_q != 7'd63;
        index_q <= index_q + 7'd1;
      end
    end
  end

  assign listed_o = found[list_index_i];
endmodule
