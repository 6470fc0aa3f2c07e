`include "clocked.svh"

// Sums each channel's level over 16 steps. During the next 16 it applies the volumes and adds the
// channels up, one a step.
module psg_mixer #(
    parameter int CHANNELS = 6
) (
    input logic       clk_i,
    input logic       rst_i,
    input logic       tick_i,  // every other input is read with this
    input logic       step_i,  // the PSG's clock
    input logic [3:0] slot_i,  // counts the steps

    input logic [CHANNELS-1:0][5:0] levels_i,  // 0 to 62
    input logic [CHANNELS-1:0][4:0] volumes_i,
    input logic [CHANNELS-1:0][7:0] balances_i,  // left, right
    input logic [7:0] main_volume_i,  // left, right

    output logic signed [15:0] left_o,
    output logic signed [15:0] right_o
);
  localparam logic [9:0] SILENT_TOTAL = 10'(16 * 31);

  // Steps of 1.5 dB, down to silence at 45 dB. The first makes a channel's greatest swing, 496,
  // into 5120.
  localparam int GAIN_FRACTION_BITS = 10;
  localparam logic [32*16-1:0] GAINS = {
    16'd10570,  16'd8894,  16'd7483,  16'd6296,  16'd5298,  16'd4457,  16'd3750,  16'd3156,
     16'd2655,  16'd2234,  16'd1880,  16'd1582,  16'd1331,  16'd1120,   16'd942,   16'd793,
      16'd667,   16'd561,   16'd472,   16'd397,   16'd334,   16'd281,   16'd237,   16'd199,
      16'd168,   16'd141,   16'd119,   16'd100,    16'd84,    16'd71,     16'd0,     16'd0
  };

  logic [15:0] gains[32];
  initial for (int i = 0; i < 32; i++) gains[i] = GAINS[16*(31-i)+:16];

  typedef logic signed [15+GAIN_FRACTION_BITS:0] mix_t;
  localparam mix_t HALF = 1 << (GAIN_FRACTION_BITS - 1);  // to round to the nearest
  mix_t left_q, right_q;

  // No sum outgrows its ten bits, so one wide addition serves all the channels.
  logic [CHANNELS-1:0][9:0] addends `KEPT;
  logic [CHANNELS-1:0][9:0] sums_q, totals_q;
  for (genvar n = 0; n < CHANNELS; n++) begin : g_addend
    assign addends[n] = 10'(levels_i[n]);
  end

  function automatic mix_t scaled(input logic signed [9:0] swing, input logic [4:0] volume,
                                  input logic [3:0] balance, input logic [3:0] main_volume);
    logic [6:0] steps;
    logic signed [15:0] gain;
    steps = {2'b00, ~volume} + {2'b00, ~balance, 1'b0} + {2'b00, ~main_volume, 1'b0};
    gain = steps < 7'd32 ? gains[steps[4:0]] : '0;
    scaled = swing * gain;
  endfunction

  task automatic mix_in(input logic [2:0] channel);
    logic signed [9:0] swing;
    logic [4:0] volume;
    logic [7:0] balance;
    swing = totals_q[channel] - SILENT_TOTAL;
    volume = volumes_i[channel];
    balance = balances_i[channel];
    left_q  <= left_q + scaled(swing, volume, balance[7:4], main_volume_i[7:4]);
    right_q <= right_q + scaled(swing, volume, balance[3:0], main_volume_i[3:0]);
  endtask

  task automatic step;
    if (slot_i < 4'(CHANNELS)) begin
      mix_in(slot_i[2:0]);
    end else if (slot_i == 4'(CHANNELS)) begin
      {left_o, right_o} <= {left_q[GAIN_FRACTION_BITS+:16], right_q[GAIN_FRACTION_BITS+:16]};
      {left_q, right_q} <= {HALF, HALF};
    end

    if (slot_i == 4'd15) totals_q <= sums_q + addends;
    sums_q <= slot_i == 4'd15 ? '0 : sums_q + addends;
  endtask

  `ALWAYS_FF_IF(clk_i, tick_i) begin
    if (step_i) step();
    if (rst_i) begin
      {left_o, right_o, sums_q} <= '0;
      {left_q, right_q} <= {HALF, HALF};
      totals_q <= {CHANNELS{SILENT_TOTAL}};
    end
  end
endmodule
