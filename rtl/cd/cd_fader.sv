`include "clocked.svh"

// Fades either CD audio or ADPCM linearly to silence. One counter serves both.
module cd_fader (
    input  logic               clk_i,
    input  logic               rst_i,
    input  logic               wake_i,
    input  logic               slot_i,
    input  logic               write_i,
    input  logic        [12:0] offset_i,
    input  logic        [ 7:0] wdata_i,
    output logic        [ 7:0] control_o,
    input  logic               sample_i,
    input  logic signed [15:0] left_i,
    input  logic signed [15:0] right_i,
    input  logic signed [15:0] adpcm_i,
    output logic signed [15:0] left_o,
    output logic signed [15:0] right_o,
    output logic signed [15:0] adpcm_o
);
  localparam logic [26:0] FULL = 1 << 26;
  localparam logic [26:0] SLOW_STEP = 254;  // a sample, for 6 s
  localparam logic [26:0] FAST_STEP = 609;  // 2.5 s

  logic [26:0] gain_q, step;
  logic running, fades_adpcm;

  assign running = (control_o & cd_regs::CD_FADER_RUN) != 0;
  assign step = (control_o & cd_regs::CD_FADER_FAST) != 0 ? FAST_STEP : SLOW_STEP;
  assign fades_adpcm = (control_o & cd_regs::CD_FADER_ADPCM) != 0;

  function automatic logic signed [15:0] faded(input logic signed [15:0] level);
    faded = 16'(int'(level) * int'(gain_q[26:10]) >>> 16);
  endfunction

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (sample_i) begin
      if (running) gain_q <= gain_q > step ? gain_q - step : '0;
      left_o  <= fades_adpcm ? left_i : faded(left_i);
      right_o <= fades_adpcm ? right_i : faded(right_i);
    end
    if (slot_i) adpcm_o <= fades_adpcm ? faded(adpcm_i) : adpcm_i;

    if (rst_i) begin
      control_o <= '0;
      gain_q <= FULL;
      left_o <= '0;
      right_o <= '0;
      adpcm_o <= '0;
    end else if (write_i && offset_i == cd_regs::CD_FADER) begin
      control_o <= wdata_i;
      if ((wdata_i & cd_regs::CD_FADER_RUN) == 0) gain_q <= FULL;
    end
  end
endmodule
