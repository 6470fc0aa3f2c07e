`include "clocked.svh"

// Turns the VCE's 9-bit colour into 8-bit red, green and blue, one enabled clock later.
//
// The chip's RGB pins are linear. Its composite output, which is all that a stock console has,
// comes from a table of luma and two colour differences, 5 bits each. Ours rounds NTSC's formulas
// to those bits, and decodes them with gains fitted to a palette from a real console.
module vce_rgb (
    input  logic       clk_i,
    input  logic       enable_i,
    input  logic       composite_i,
    input  logic       mono_i,       // no colour burst, so a television shows the luma alone
    input  logic [8:0] color_i,
    output logic [7:0] red_o,
    output logic [7:0] green_o,
    output logic [7:0] blue_o
);
  localparam int FULL_LUMA = 700, LUMA_STEPS = 31, DIFFERENCE_STEPS = 15;
  localparam int GREEN_SHARE = 59, RED_SHARE = 30, BLUE_SHARE = 11;  // of the luma, in percent

  function automatic int scale(input int value, input int from, input int to);
    scale = (2 * value * to + from) / (2 * from);
  endfunction

  function automatic int luma(input logic [8:0] color);
    luma = GREEN_SHARE * int'(color[8:6]) + RED_SHARE * int'(color[5:3])
         + BLUE_SHARE * int'(color[2:0]);
  endfunction

  function automatic int grey(input logic [8:0] color);
    grey = scale(scale(luma(color), FULL_LUMA, LUMA_STEPS), LUMA_STEPS, 255);
  endfunction

  // A primary less the luma, from -15 to 15.
  function automatic int difference(input logic [8:0] color, input logic [2:0] primary,
                                    input int share);
    int most;
    most = 7 * (100 - share);
    difference = scale(100 * int'(primary) - luma(color) + most, most, DIFFERENCE_STEPS)
               - DIFFERENCE_STEPS;
  endfunction

  // The gains are in hundredths.
  function automatic logic [7:0] decode(input logic [8:0] color, input int blue_gain, red_gain);
    int level;
    level = 100 * grey(color) + 50 + blue_gain * difference(color, color[2:0], BLUE_SHARE)
          + red_gain * difference(color, color[5:3], RED_SHARE);
    decode = level < 0 ? 8'd0 : level > 25500 ? 8'd255 : 8'(level / 100);
  endfunction

  function automatic logic [31:0] entry(input logic [8:0] color);
    entry = {8'(grey(color)), decode(color, 26, 851), decode(color, -217, -450),
             decode(color, 1053, 90)};
  endfunction

  function automatic logic [7:0] linear(input logic [2:0] level);
    linear = {level, level, level[2:1]};
  endfunction

  logic [31:0] entries[512];  // grey, red, green, blue
  logic [31:0] entry_q;
  logic [8:0] color_q;
  logic composite_q, mono_q;

  initial for (int i = 0; i < 512; i++) entries[i] = entry(9'(i));

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    entry_q <= entries[color_i];
    color_q <= color_i;
    composite_q <= composite_i;
    mono_q <= mono_i;
  end

  assign {red_o, green_o, blue_o} = mono_q ? {3{entry_q[31:24]}}
      : composite_q ? entry_q[23:0]
      : {linear(color_q[5:3]), linear(color_q[8:6]), linear(color_q[2:0])};
endmodule
