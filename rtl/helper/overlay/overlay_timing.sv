`include "clocked.svh"

// The raster on which the overlay is drawn: the VCE's at three clocks a dot. It falls in with the
// console's syncs, and runs on by itself while the console is in reset.
module overlay_timing (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i and busy_o

    input  logic wanted_i,
    input  logic running_i,  // the console is out of reset, and gives these two
    input  logic hsync_i,
    input  logic vsync_i,
    output logic busy_o,
    output logic owning_o,   // the picture is on this raster; it changes hands between frames

    output logic [1:0] phase_o,  // the clock of the dot
    output logic [8:0] x_o,      // from the picture's corner, and negative before it
    output logic [8:0] y_o,
    output logic       hsync_o,
    output logic       vsync_o,
    output logic       visible_o
);
  localparam logic [8:0] LINE_DOTS = 9'd455, SYNC_DOTS = 9'd79, FIRST_DOT = 9'd80, WIDTH = 9'd360;
  localparam logic [8:0] FRAME_LINES = 9'd263, SYNC_LINES = 9'd3, FIRST_LINE = 9'd17;
  localparam logic [8:0] HEIGHT = 9'd242;

  logic [8:0] dot_q, line_q;
  logic hsync_q, vsync_q, latched_q;

  assign owning_o = latched_q || !running_i;
  assign busy_o = wanted_i || owning_o;
  assign x_o = dot_q - FIRST_DOT;
  assign y_o = line_q - FIRST_LINE;

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    // As if high while idle, so that a sync already under way is not taken for its edge.
    {hsync_q, vsync_q} <= '1;
    if (busy_o) begin
      {hsync_q, vsync_q} <= {hsync_i, vsync_i};
      phase_o <= phase_o == 2'd2 ? 2'd0 : phase_o + 2'd1;
      if (phase_o == 2'd1) begin
        hsync_o   <= dot_q < SYNC_DOTS;
        vsync_o   <= line_q < SYNC_LINES;
        visible_o <= x_o < WIDTH && y_o < HEIGHT;
      end else if (phase_o == 2'd2) begin
        dot_q <= dot_q == LINE_DOTS - 9'd1 ? '0 : dot_q + 9'd1;
        if (dot_q == LINE_DOTS - 9'd1) line_q <= line_q == FRAME_LINES - 9'd1 ? '0 : line_q + 9'd1;
      end

      if (!running_i) latched_q <= wanted_i;
      else if (hsync_i && !hsync_q) begin
        {dot_q, phase_o} <= {9'd0, 2'd1};
        if (vsync_i && !vsync_q) {line_q, latched_q, visible_o} <= {9'd0, wanted_i, 1'b0};
      end
    end
    if (rst_i) {phase_o, dot_q, line_q, latched_q, hsync_o, vsync_o, visible_o} <= '0;
  end
endmodule
