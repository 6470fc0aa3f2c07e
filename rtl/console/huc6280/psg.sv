`include "clocked.svh"

// The programmable sound generator: six wave channels, noise on the last two, and channel 1 as
// an LFO for channel 0. Its clock is a sixth of the master clock. The output is centred on
// zero, as on the HuC6280A.
//
// Instead of counting down, each generator holds the time of its next step. So mostly
// nothing changes but the time, and a simulator can leave the channels asleep.
module psg (
    input logic       clk_i,
    input logic       rst_i,
    input logic       tick_i,   // the CPU's, every third clock; high during reset
    input logic       write_i,  // with tick_i; at least four ticks apart
    input logic [3:0] addr_i,
    input logic [7:0] wdata_i,

    output logic               sample_o,  // pulse, every 96 clocks
    output logic signed [15:0] left_o,    // the mean over 96 clocks
    output logic signed [15:0] right_o
);
  localparam int CHANNELS = 6;
  localparam int FIRST_NOISE_CHANNEL = 4;

  // The time moves on with every second CPU tick. With the one between, the channels wake if
  // there is work to do.
  logic counting_q, busy_q, last_slot_q, wake;
  logic [11:0] now_q;
  logic [11:0] wave_steps[CHANNELS], noise_steps[FIRST_NOISE_CHANNEL:CHANNELS-1];

  assign wake = tick_i && busy_q;
  assign sample_o = tick_i && last_slot_q;

  // A write waits here for its turn.
  logic [3:0] addr_q;
  logic [7:0] wdata_q;
  logic posted_q, write_q;

  `ALWAYS_FF_IF(clk_i, tick_i) begin : keep_time
    logic [11:0] next;
    if (counting_q) begin
      next = now_q + 12'd1;
      now_q <= next;
      {busy_q, write_q, posted_q} <= {posted_q, posted_q, 1'b0};
      for (int n = 0; n < CHANNELS; n++) if (next == wave_steps[n]) busy_q <= 1'b1;
      for (int n = FIRST_NOISE_CHANNEL; n < CHANNELS; n++)
        if (next == noise_steps[n]) busy_q <= 1'b1;
      last_slot_q <= next[3:0] == 4'd15;
    end else begin
      {busy_q, last_slot_q} <= '0;
    end
    counting_q <= !counting_q;
    if (write_i) {posted_q, addr_q, wdata_q} <= {1'b1, addr_i, wdata_i};
    if (rst_i) {busy_q, counting_q, last_slot_q, posted_q, write_q, now_q} <= {1'b1, 16'd0};
  end

  logic [2:0] selected_q;
  logic [7:0] main_volume_q;
  logic [7:0] lfo_divider_q, lfo_count_q;
  logic [1:0] lfo_depth_q;
  logic lfo_halt_q;

  `ALWAYS_FF_IF(clk_i, wake) begin
    if (lfo_depth_q == 2'd0) lfo_count_q <= 8'd1;
    else if (now_q == wave_steps[1])
      lfo_count_q <= lfo_count_q == 8'd1 ? lfo_divider_q : lfo_count_q - 8'd1;
    if (write_q) begin
      case (addr_q)
        pce_regs::PSG_CHANNEL[3:0]: selected_q <= wdata_q[2:0];
        pce_regs::PSG_MAIN_VOLUME[3:0]: main_volume_q <= wdata_q;
        pce_regs::PSG_LFO_DIVIDER[3:0]: lfo_divider_q <= wdata_q;
        pce_regs::PSG_LFO_CONTROL[3:0]: {lfo_halt_q, lfo_depth_q} <= {wdata_q[7], wdata_q[1:0]};
        default: ;
      endcase
    end
    if (rst_i) {selected_q, main_volume_q, lfo_divider_q, lfo_depth_q, lfo_halt_q} <= '0;
  end

  logic [4:0] samples[CHANNELS];
  logic [CHANNELS-1:0][5:0] levels;
  logic [CHANNELS-1:0][4:0] volumes;
  logic [CHANNELS-1:0][7:0] balances;

  // Channel 1's sample, less 16, times 1, 4 or 16.
  logic [11:0] lfo_offset;
  assign lfo_offset = lfo_depth_q == 2'd0 ? 12'd0
                    : (12'(samples[1]) - 12'd16) << {lfo_depth_q - 2'd1, 1'b0};

  for (genvar n = 0; n < CHANNELS; n++) begin : g_channel
    logic selected `KEPT;
    logic noise_on, noise;
    assign selected = selected_q == 3'(n);

    if (n >= FIRST_NOISE_CHANNEL) begin : g_noise
      psg_noise generator (
          .clk_i,
          .rst_i,
          .wake_i(wake),
          .now_i(now_q),
          .next_step_o(noise_steps[n]),
          .selected_i(selected),
          .write_i(write_q),
          .addr_i(addr_q),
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
        .wake_i(wake),
        .now_i(now_q),
        .next_step_o(wave_steps[n]),
        .selected_i(selected),
        .write_i(write_q),
        .addr_i(addr_q),
        .wdata_i(wdata_q),
        .period_offset_i(n == 0 ? lfo_offset : 12'd0),
        .linger_i(n == 1 && lfo_count_q != 8'd1),
        .halt_i(n == 1 && lfo_halt_q),
        .noise_on_i(noise_on),
        .noise_i(noise),
        .sample_o(samples[n]),
        .level_o(levels[n]),
        .volume_o(volumes[n]),
        .balance_o(balances[n])
    );
  end

  psg_mixer #(
      .CHANNELS(CHANNELS)
  ) mixer (
      .clk_i,
      .rst_i,
      .tick_i,
      .step_i(counting_q),
      .slot_i(now_q[3:0]),
      .levels_i(levels),
      .volumes_i(volumes),
      .balances_i(balances),
      .main_volume_i(main_volume_q),
      .left_o,
      .right_o
  );
endmodule
