`include "clocked.svh"

// Counts the dots and chars of a line through its four phases (sync, start, display, end) and
// marks the moments at which the other parts act. The phases go round by themselves, but the
// VCE's HSYNC forces the sync phase, with a length that ignores HSW.
module vdc_horizontal (
    input  logic                 clk_i,
    input  logic                 rst_i,
    input  logic                 dot_tick_i,
    input  logic                 line_end_i,     // the last dot before HSYNC; held in reset
    input  logic                 long_sync_i,    // the forced sync phase is 5 chars, not 4
    input  vdc_pkg::line_setup_t setup_i,
    output logic [2:0]           dot_o,          // within the char
    output logic                 odd_char_o,     // counted from P
    output vdc_pkg::mark_e       mark_o,
    output logic                 fetch_time_o,   // P-16 to E
    output logic                 display_time_o, // P to E
    output logic                 output_time_o,  // P+8 to E+8: pixels leave the chip
    output logic                 paused_o,       // this dot carries no VRAM access
    output logic                 high_planes_o
);
  localparam logic signed [9:0] LATCH_CHAR = -10'sd3, FETCH_CHAR = -10'sd2;

  logic signed [9:0] char_q;  // 0 at P
  logic signed [9:0] last_display_q, last_q;
  logic [2:0] cut_dot_q;
  logic stepped_q;

  assign odd_char_o = char_q[0];

  task automatic enter_sync(input logic [5:0] sync_chars);
    logic signed [9:0] first;
    first = ~(10'(sync_chars) + 10'(setup_i.start));
    // The manual forbids phases so short that the latches would have no time.
    char_q <= first < LATCH_CHAR ? first : LATCH_CHAR - 10'sd1;
    last_display_q <= 10'(setup_i.display);
    last_q <= 10'(setup_i.display) + 10'(setup_i.finish) + 10'd1;
    high_planes_o <= setup_i.high_planes;
    fetch_time_o <= 1'b0;
    display_time_o <= 1'b0;
    output_time_o <= 1'b0;
  endtask

  task automatic next_char;
    output_time_o <= display_time_o;
    if (char_q == last_display_q) begin
      fetch_time_o <= 1'b0;
      display_time_o <= 1'b0;
    end else if (char_q == LATCH_CHAR - 10'sd1) begin
      mark_o <= vdc_pkg::MARK_LATCH_ROW;
    end else if (char_q == LATCH_CHAR) begin
      fetch_time_o <= 1'b1;
      stepped_q <= 1'b0;
    end else if (char_q == -10'sd1) begin
      display_time_o <= 1'b1;
    end
    char_q <= char_q + 10'sd1;
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    mark_o <= vdc_pkg::MARK_NONE;
    if (line_end_i) begin
      enter_sync(long_sync_i ? 6'd5 : 6'd4);
      // HSYNC cuts a char short. Its VRAM slots go on from the same dot of the next one.
      cut_dot_q <= dot_o;
      paused_o <= dot_o != 3'd7;
      if (rst_i) mark_o <= vdc_pkg::MARK_SEARCH;
      else if (!stepped_q) mark_o <= vdc_pkg::MARK_NEXT_LINE;
      stepped_q <= 1'b0;
      dot_o <= 3'd0;
    end else begin
      if (paused_o) paused_o <= dot_o != cut_dot_q;
      case (dot_o)
        3'd1:
          if (char_q == LATCH_CHAR) begin
            mark_o <= vdc_pkg::MARK_LATCH_COLUMN;
          end else if (char_q == last_display_q) begin
            mark_o <= vdc_pkg::MARK_NEXT_LINE;
            stepped_q <= 1'b1;
          end
        3'd6:
          if (char_q == LATCH_CHAR) mark_o <= vdc_pkg::MARK_FETCH;
          else if (char_q == FETCH_CHAR) mark_o <= vdc_pkg::MARK_SEARCH;
        3'd7:
          if (char_q == last_q) enter_sync(6'(setup_i.sync) + 6'd1);
          else next_char();
        default: ;
      endcase
      dot_o <= dot_o + 3'd1;
    end
  end
endmodule
