`include "clocked.svh"

// OKI's MSM5205 ADPCM decoder: a 12-bit accumulator, which wraps, and a 10-bit DAC.
module msm5205 (
    input  logic              clk_i,
    input  logic              clear_i,
    input  logic              wake_i,
    input  logic              decode_i,
    input  logic        [3:0] nibble_i,  // sign and magnitude
    output logic signed [9:0] dac_o
);
  localparam logic [5:0] LAST_INDEX = 48;
  localparam logic [11*49-1:0] STEPS = {
    11'd1552, 11'd1411, 11'd1282, 11'd1166, 11'd1060, 11'd963, 11'd876,
    11'd796,  11'd724,  11'd658,  11'd598,  11'd544,  11'd494, 11'd449,
    11'd408,  11'd371,  11'd337,  11'd307,  11'd279,  11'd253, 11'd230,
    11'd209,  11'd190,  11'd173,  11'd157,  11'd143,  11'd130, 11'd118,
    11'd107,  11'd97,   11'd88,   11'd80,   11'd73,   11'd66,  11'd60,
    11'd55,   11'd50,   11'd45,   11'd41,   11'd37,   11'd34,  11'd31,
    11'd28,   11'd25,   11'd23,   11'd21,   11'd19,   11'd17,  11'd16
  };

  logic [11:0] accumulator_q;
  logic [ 5:0] index_q;

  assign dac_o = accumulator_q[11:2];

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (clear_i) begin
      accumulator_q <= '0;
      index_q <= '0;
    end else if (decode_i) begin : decode
      logic [11:0] step, change;
      logic [5:0] raised;

      step   = 12'(STEPS[11*index_q+:11]);
      change = step >> 3;
      if (nibble_i[0]) change += step >> 2;
      if (nibble_i[1]) change += step >> 1;
      if (nibble_i[2]) change += step;
      accumulator_q <= nibble_i[3] ? accumulator_q - change : accumulator_q + change;

      raised = index_q + 2 + 6'({nibble_i[1:0], 1'b0});
      if (nibble_i[2]) index_q <= raised > LAST_INDEX ? LAST_INDEX : raised;
      else if (index_q != 0) index_q <= index_q - 1;
    end
  end
endmodule
