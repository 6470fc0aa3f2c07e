`include "clocked.svh"

// The programmable sound generator: six wave channels, noise on the last two, and channel 1 as
// an LFO for channel 0. It runs at a sixth of the master clock. The output is centred on zero,
// as on the HuC6280A.
module psg (
    input logic       clk_i,
    input logic       rst_i,
    input logic       strobe_i,
    input logic       write_i,   // with strobe_i; at least six clocks apart
    input logic [3:0] addr_i,
    input logic [7:0] wdata_i,

    output logic               sample_o,  // pulse, every 96 clocks
    output logic signed [15:0] left_o,    // the mean over 96 clocks
    output logic signed [15:0] right_o
);
  localparam int CHANNELS = 6;
  localparam int FIRST_NOISE_CHANNEL = 4;

  logic [2:0] divider_q;
  logic tick_q;  // the PSG's clock; high during reset
  logic [3:0] slot_q;  // counts the 16 ticks of an output sample

  always_ff @(posedge clk_i) begin
    divider_q <= tick_q ? 3'd0 : divider_q + 3'd1;
    tick_q <= rst_i || divider_q == 3'd4;
  end

  assign sample_o = tick_q && slot_q == 4'd15;

  // A write waits here for the next tick.
  logic [3:0] addr_q;
  logic [7:0] wdata_q;
  logic posted_q, taken_q, write;

  `ALWAYS_FF_IF(clk_i, strobe_i || rst_i) begin
    if (rst_i) posted_q <= 1'b0;
    else if (write_i) {posted_q, addr_q, wdata_q} <= {!posted_q, addr_i, wdata_i};
  end

  assign write = posted_q != taken_q;

  logic [2:0] selected_q;
  logic [7:0] main_volume_q;
  logic [7:0] lfo_divider_q, lfo_count_q;
  logic [1:0] lfo_depth_q;
  logic lfo_halt_q;

  `ALWAYS_FF_IF(clk_i, tick_q) begin
    if (rst_i) begin
      {slot_q, taken_q, selected_q, main_volume_q} <= '0;
      {lfo_divider_q, lfo_depth_q, lfo_halt_q} <= '0;
      lfo_count_q <= 8'd1;
    end else begin
      slot_q <= slot_q + 4'd1;
      if (lfo_depth_q != 2'd0) begin
        lfo_count_q <= lfo_count_q == 8'd1 ? lfo_divider_q : lfo_count_q - 8'd1;
      end
      if (write) begin
        taken_q <= posted_q;
        case (addr_q)
          pce_regs::PSG_CHANNEL[3:0]: selected_q <= wdata_q[2:0];
          pce_regs::PSG_MAIN_VOLUME[3:0]: main_volume_q <= wdata_q;
          pce_regs::PSG_LFO_DIVIDER[3:0]: lfo_divider_q <= wdata_q;
          pce_regs::PSG_LFO_CONTROL[3:0]: {lfo_halt_q, lfo_depth_q} <= {wdata_q[7], wdata_q[1:0]};
          default: ;
        endcase
      end
    end
  end

  logic [4:0] samples[CHANNELS], volumes[CHANNELS];
  logic [7:0] balances[CHANNELS];
  logic signed [9:0] totals[CHANNELS];

  // Channel 1's sample, less 16, times 1, 4 or 16.
  logic [11:0] lfo_offset;
  assign lfo_offset = lfo_depth_q == 2'd0 ? 12'd0
                    : (12'(samples[1]) - 12'd16) << {lfo_depth_q - 2'd1, 1'b0};

  for (genvar n = 0; n < CHANNELS; n++) begin : g_channel
    logic written, noise_on, noise;
    assign written = write && selected_q == 3'(n);

    if (n >= FIRST_NOISE_CHANNEL) begin : g_noise
      psg_noise generator (
          .clk_i,
          .rst_i,
          .tick_i(tick_q),
          .sixteenth_i(slot_q == 4'd15),
          .write_i(written && addr_q == pce_regs::PSG_NOISE[3:0]),
          .on_i(wdata_q[7]),
          .rate_i(wdata_q[4:0]),
          .on_o(noise_on),
          .noise_o(noise)
      );
    end else begin : g_no_noise
      assign {noise_on, noise} = '0;
    end

    psg_channel channel (
        .clk_i,
        .rst_i,
        .tick_i(tick_q),
        .sixteenth_i(slot_q == 4'd15),
        .write_i(written),
        .addr_i(addr_q),
        .wdata_i(wdata_q),
        .period_offset_i(n == 0 ? lfo_offset : 12'd0),
        .pause_i(n == 1 && lfo_depth_q != 2'd0 && lfo_count_q != 8'd1),
        .halt_i(n == 1 && lfo_halt_q),
        .noise_on_i(noise_on),
        .noise_i(noise),
        .sample_o(samples[n]),
        .total_o(totals[n]),
        .volume_o(volumes[n]),
        .balance_o(balances[n])
    );
  end

  psg_mixer #(
      .CHANNELS(CHANNELS)
  ) mixer (
      .clk_i,
      .rst_i,
      .tick_i(tick_q),
      .slot_i(slot_q),
      .total_i(totals[slot_q[2:0]]),
      .volume_i(volumes[slot_q[2:0]]),
      .balance_i(balances[slot_q[2:0]]),
      .main_volume_i(main_volume_q),
      .left_o,
      .right_o
  );
endmodule
