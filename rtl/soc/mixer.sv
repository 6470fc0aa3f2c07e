`include "clocked.svh"

// Adds the PSG and ADPCM, each at the level and through the filter of a real system, to CD audio,
// which passes unchanged. A sum beyond 16 bits is clipped.
module mixer (
    input  logic               clk_i,
    input  logic               rst_i,
    input  logic               resting_i,     // the reset has done its work, and needs no clock
    input  logic               psg_sample_i,  // pulse every 96 clocks; the filters run on it
    input  logic signed [15:0] psg_left_i,
    input  logic signed [15:0] psg_right_i,
    input  logic               sample_i,      // 44.1 kHz pulse
    input  logic signed [15:0] cd_left_i,
    input  logic signed [15:0] cd_right_i,
    input  logic signed [15:0] adpcm_i,
    output logic signed [15:0] left_o,        // changes after sample_i
    output logic signed [15:0] right_o
);
  logic wake;
  assign wake = rst_i && !resting_i || psg_sample_i || sample_i;

  // The time from the last PSG sample to the next output sample, in 65536ths of a PSG period.
  // It is reckoned from the two rates, which is cheaper to simulate than counting clocks. At an
  // output sample it must lie within one period, and limiting it to that pulls it into step.
  localparam logic signed [19:0] PSG_PERIOD = 65536;
  localparam logic signed [19:0] OUTPUT_PERIOD = 332468;  // 487.01 clocks
  logic signed [19:0] due_q;
  logic [15:0] age;

  assign age = due_q < 0 ? '0 : due_q >= PSG_PERIOD ? '1 : due_q[15:0];

  `ALWAYS_FF_IF(clk_i, wake) begin : reckon
    logic signed [19:0] due;
    due = sample_i ? 20'(age) + OUTPUT_PERIOD : due_q;
    due_q <= rst_i ? '0 : psg_sample_i ? due - PSG_PERIOD : due;
  end

  // ADPCM peaks at 0.83 of CD audio's full scale. Its filter is a 6 kHz third-order Butterworth.
  localparam int ADPCM_GAIN = 212;  // in 256ths
  logic signed [25:0] adpcm_halfway, adpcm_filtered;

  mixer_lowpass #(
      .PULL   (635),
      .DAMPING(4096)
  ) adpcm_real_pole (
      .clk_i,
      .rst_i,
      .wake_i (wake),
      .step_i (psg_sample_i),
      .level_i(26'(adpcm_i * ADPCM_GAIN)),
      .level_o(adpcm_halfway)
  );

  mixer_lowpass #(
      .PULL   (107),
      .DAMPING(635)
  ) adpcm_pole_pair (
      .clk_i,
      .rst_i,
      .wake_i (wake),
      .step_i (psg_sample_i),
      .level_i(adpcm_halfway),
      .level_o(adpcm_filtered)
  );

  mixer_side left (
      .clk_i,
      .rst_i,
      .wake_i (wake),
      .psg_sample_i,
      .age_i  (age[15:8]),
      .sample_i,
      .psg_i  (psg_left_i),
      .adpcm_i(adpcm_filtered),
      .cd_i   (cd_left_i),
      .level_o(left_o)
  );

  mixer_side right (
      .clk_i,
      .rst_i,
      .wake_i (wake),
      .psg_sample_i,
      .age_i  (age[15:8]),
      .sample_i,
      .psg_i  (psg_right_i),
      .adpcm_i(adpcm_filtered),
      .cd_i   (cd_right_i),
      .level_o(right_o)
  );
endmodule
