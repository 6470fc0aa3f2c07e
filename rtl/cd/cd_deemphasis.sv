`include "clocked.svh"

// One channel of the CD standard's 50/15 us de-emphasis. Without it, samples pass unchanged.
module cd_deemphasis (
    input  logic               clk_i,
    input  logic               rst_i,
    input  logic               wake_i,
    input  logic               sample_i,
    input  logic               emphasis_i,
    input  logic signed [15:0] level_i,
    output logic signed [15:0] level_o
);
  // In 1024ths, fitted to the standard's curve up to 20 kHz. The output always lies between
  // the input and its bass, so it cannot overflow.
  localparam int BASS_RATE = 380;
  localparam int TREBLE_SHARE = 471;
  localparam int FRACTION = 4;

  logic signed [15+FRACTION:0] bass_q;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (rst_i) begin
      bass_q  <= '0;
      level_o <= '0;
    end else if (sample_i) begin : shelf
      int treble;
      // The half added here rounds the output, and centres the error of rounding down below.
      treble = int'($signed({level_i, FRACTION'(1 << FRACTION - 1)})) - int'(bass_q);
      bass_q <= bass_q + (16 + FRACTION)'(treble * BASS_RATE >>> 10);
      if (emphasis_i) level_o <= 16'(int'(bass_q) + (treble * TREBLE_SHARE >>> 10) >>> FRACTION);
      else level_o <= level_i;
    end
  end
endmodule
