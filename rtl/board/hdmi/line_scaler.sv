// Turns a line of the console's dots into pixels of the 480p picture. A pixel is 35/22 of a master
// clock wide. One that lies across two dots mixes them by its share of each, so that all dots look
// equally wide and a scrolling picture does not shimmer.
module line_scaler (
    input logic        clk_i,
    input logic        visible_i,
    input logic [23:0] color_i,    // changes at most every second clock

    output logic        write_o,  // pulse
    output logic [ 9:0] x_o,
    output logic [23:0] color_o
);
  localparam logic [5:0] CLOCK_WIDTH = 6'd22;
  localparam logic [5:0] PIXEL_WIDTH = 6'd35;
  localparam logic [11:0] SHARE_A_UNIT = 12'd117;  // in 4096ths

  logic [5:0] filled_q;  // of the pixel in the making, before this clock
  logic [23:0] left_q, right_q;  // the dots on either side of the last change
  logic [11:0] left_share_q;
  logic complete_q;

  logic completes;
  assign completes = filled_q >= PIXEL_WIDTH - CLOCK_WIDTH;

  function automatic logic [7:0] mix(input logic [7:0] left, input logic [7:0] right);
    logic signed [8:0] difference;
    logic signed [19:0] part;
    difference = 9'(left) - 9'(right);
    part = difference * $signed(13'(left_share_q));
    mix = right + 8'((part + 20'sd2048) >>> 12);
  endfunction

  always_ff @(posedge clk_i) begin
    filled_q <= !visible_i ? '0 : filled_q + CLOCK_WIDTH - (completes ? PIXEL_WIDTH : '0);
    complete_q <= visible_i && completes;

    right_q <= color_i;
    if (color_i != right_q) {left_q, left_share_q} <= {right_q, 12'(filled_q) * SHARE_A_UNIT};
    else if (complete_q || !visible_i) left_share_q <= '0;

    write_o <= complete_q;
    for (int i = 0; i < 3; i++) color_o[8*i+:8] <= mix(left_q[8*i+:8], right_q[8*i+:8]);
    x_o <= write_o ? x_o + 10'd1 : visible_i || complete_q ? x_o : '0;
  end
endmodule
