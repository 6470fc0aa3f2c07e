`include "clocked.svh"

// A low-pass filter of first or second order: a mass that the input pulls along. Levels carry
// 8 bits of fraction, so that silence rounds to exactly 0, and 2 of headroom for overshoot.
module mixer_lowpass #(
    parameter int PULL    = 0,  // in 4096ths
    parameter int DAMPING = 0   // in 4096ths; all of it leaves a first-order filter
) (
    input  logic               clk_i,
    input  logic               rst_i,
    input  logic               wake_i,
    input  logic               step_i,
    input  logic signed [25:0] level_i,
    output logic signed [25:0] level_o
);
  logic signed [25:0] speed_q;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (rst_i) begin
      speed_q <= '0;
      level_o <= '0;
    end else if (step_i) begin : step
      logic signed [25:0] distance, speed;
      distance = level_i - level_o;
      speed = 26'(38'(distance) * 38'(PULL) + 38'(speed_q) * 38'(4096 - DAMPING) + 2048 >>> 12);
      speed_q <= speed;
      level_o <= level_o + speed;
    end
  end
endmodule
