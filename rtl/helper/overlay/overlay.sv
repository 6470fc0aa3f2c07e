`include "clocked.svh"

// Text over the console's picture. The firmware draws the glyphs, so any script will do.
//
// The memory holds strips of 6 x 4 dots, in reading order. A strip's top byte is an HBIOS colour
// pair, and its dots follow from bit 23 down. A black background shows the picture dimmed; black
// on black leaves it as it is.
module overlay (
    input  logic clk_i,
    input  logic rst_i,
    input  logic enable_i,  // high at least with rst_i, write_i and busy_o
    output logic busy_o,

    input logic        write_i,
    input logic [11:0] addr_i,
    input logic [31:0] wdata_i,
    input logic        wanted_i,

    // The console's picture, and the one to show; see video.
    input  logic       running_i,
    input  logic       dot_i,
    input  logic [8:0] color_i,
    input  logic       mono_i,
    input  logic [1:0] dot_clock_i,
    input  logic       hsync_i,
    input  logic       vsync_i,
    input  logic       visible_i,
    output logic       dot_o,
    output logic [8:0] color_o,
    output logic       mono_o,
    output logic [1:0] dot_clock_o,
    output logic       hsync_o,
    output logic       vsync_o,
    output logic       visible_o
);
  localparam int COLUMNS = 32'(helper_regs::OVERLAY_COLUMNS);
  localparam int CELL_DOTS = 32'(helper_regs::OVERLAY_CELL_DOTS);
  localparam int STRIP_ROWS = helper_regs::OVERLAY_ROWS * helper_regs::OVERLAY_CELL_STRIPS;
  localparam int STRIP_LINES = 32'(helper_regs::OVERLAY_STRIP_LINES);

  logic [31:0] strips[STRIP_ROWS * COLUMNS];
  logic [31:0] strip_q;
  logic [11:0] next_strip_q;
  logic [4:0] bit_q;
  logic [2:0] cell_dot_q;
  logic [8:0] color_q, x, y;
  logic [1:0] phase;
  logic inside_q, owning, hsync, vsync, visible;

  overlay_timing timing (
      .clk_i,
      .rst_i,
      .enable_i,
      .wanted_i,
      .running_i,
      .hsync_i,
      .vsync_i,
      .busy_o,
      .owning_o (owning),
      .phase_o  (phase),
      .x_o      (x),
      .y_o      (y),
      .hsync_o  (hsync),
      .vsync_o  (vsync),
      .visible_o(visible)
  );

  // From intensity, blue, green, red to the VCE's green, red, blue.
  function automatic logic [8:0] vce_color(input logic [3:0] color);
    vce_color = {color[1], color[3], color[1], color[0], color[3], color[0], color[2], color[3], color[2]};
  endfunction

  `ALWAYS_FF_IF(clk_i, enable_i) begin : draw
    logic [8:0] left, top, behind;
    logic inside_now;
    if (write_i) strips[addr_i] <= wdata_i;

    if (owning && phase == 2'd0) begin
      left = x - 9'(helper_regs::OVERLAY_LEFT);
      top = y - 9'(helper_regs::OVERLAY_TOP);
      inside_now = left < 9'(COLUMNS * CELL_DOTS) && top < 9'(STRIP_ROWS * STRIP_LINES);
      inside_q <= inside_now && wanted_i;
      strip_q <= strips[next_strip_q];
      bit_q <= 5'(CELL_DOTS * STRIP_LINES - 1) - 5'(top[1:0]) * 5'(CELL_DOTS) - 5'(cell_dot_q);
      cell_dot_q <= cell_dot_q + 3'd1;
      if (!inside_now || cell_dot_q == 3'(CELL_DOTS - 1)) begin
        cell_dot_q   <= '0;
        next_strip_q <= inside_now ? next_strip_q + 12'd1 : 12'(top[7:2]) * 12'(COLUMNS);
      end
    end else if (owning && phase == 2'd1) begin
      behind = running_i ? color_i : '0;
      if (!inside_q || strip_q[31:24] == '0) color_q <= behind;
      else if (strip_q[bit_q]) color_q <= vce_color(strip_q[27:24]);
      else if (strip_q[31:28] != '0) color_q <= vce_color(strip_q[31:28]);
      else color_q <= behind >> 2 & 9'o111;
    end
    if (rst_i) {inside_q, color_q} <= '0;
  end

  assign dot_o = owning ? phase == 2'd2 : dot_i;
  always_comb begin
    if (owning) begin
      color_o = color_q;
      mono_o = 1'b0;
      dot_clock_o = 2'd1;
      hsync_o = hsync;
      vsync_o = vsync;
      visible_o = visible;
    end else begin
      color_o = color_i;
      mono_o = mono_i;
      dot_clock_o = dot_clock_i;
      hsync_o = hsync_i;
      vsync_o = vsync_i;
      visible_o = visible_i;
    end
  end
endmodule
