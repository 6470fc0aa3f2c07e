`include "clocked.svh"

// The left or the right half of the mixer.
module mixer_side (
    input  logic               clk_i,
    input  logic               rst_i,
    input  logic               wake_i,
    input  logic               psg_sample_i,
    input  logic        [ 7:0] age_i,    // time since psg_sample_i, in 256ths of its period
    input  logic               sample_i,
    input  logic signed [15:0] psg_i,
    input  logic signed [25:0] adpcm_i,  // filtered, with 8 bits of fraction
    input  logic signed [15:0] cd_i,
    output logic signed [15:0] level_o
);
  // A PSG channel's 5120 peaks at 0.127 of CD audio's full scale. The filter is a 20 kHz
  // second-order Butterworth.
  localparam int PSG_GAIN = 208;  // in 256ths
  logic signed [25:0] psg_filtered;

  mixer_lowpass #(
      .PULL   (869),
      .DAMPING(2245)
  ) psg_filter (
      .clk_i,
      .rst_i,
      .wake_i,
      .step_i (psg_sample_i),
      .level_i(26'(psg_i * PSG_GAIN)),
      .level_o(psg_filtered)
  );

  // An output sample falls between two of the filters'. Taking the nearest would add jitter.
  logic signed [17:0] older_q, newer_q;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (rst_i) begin
      older_q <= '0;
      newer_q <= '0;
      level_o <= '0;
    end else begin
      if (psg_sample_i) begin
        older_q <= newer_q;
        newer_q <= 18'(psg_filtered + adpcm_i + 26'sd128 >>> 8);
      end
      if (sample_i) begin : mix
        logic signed [17:0] rise, sum;
        rise = newer_q - older_q;
        sum  = 18'(cd_i) + older_q + 18'(int'(rise) * int'(age_i) >>> 8);
        level_o <= sum > 32767 ? 16'h7FFF : sum < -32768 ? 16'h8000 : sum[15:0];
      end
    end
  end
endmodule
