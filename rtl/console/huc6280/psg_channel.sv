`include "clocked.svh"

// One PSG channel: its registers, its 32 samples, and the sum of its output over 16 ticks.
module psg_channel (
    input logic clk_i,
    input logic rst_i,
    input logic tick_i,       // every other input is read with this
    input logic sixteenth_i,  // the last tick of a sum

    input logic       write_i,
    input logic [3:0] addr_i,
    input logic [7:0] wdata_i,

    input logic [11:0] period_offset_i,  // the LFO's effect on channel 0
    input logic        pause_i,          // the LFO's divider: this tick does not count
    input logic        halt_i,           // stay at the first sample
    input logic        noise_on_i,
    input logic        noise_i,

    output logic        [4:0] sample_o,  // from the wave, or written directly
    output logic signed [9:0] total_o,   // 16 levels of -31 to 31; 0 for a channel that is off
    output logic        [4:0] volume_o,
    output logic        [7:0] balance_o
);
  logic [4:0] wave[32];
  logic [4:0] index_q;  // for writing as well as playing
  logic [11:0] period_q, count_q;  // 0 is 4096
  logic on_q, direct_q;
  logic [4:0] direct_sample_q;
  logic signed [9:0] sum_q;

  initial for (int i = 0; i < 32; i++) wave[i] = '0;

  assign sample_o = direct_q ? direct_sample_q : wave[index_q];

  task automatic play(output logic signed [9:0] level);
    logic [4:0] sample;
    sample = noise_on_i && !direct_q ? {5{noise_i}} : sample_o;
    level  = {4'd0, sample, 1'b0} - 10'd31;
    if (!direct_q && !pause_i && !halt_i) begin
      count_q <= count_q == 12'd1 ? period_q + period_offset_i : count_q - 12'd1;
      if (count_q == 12'd1) index_q <= index_q + 5'd1;
    end
  endtask

  task automatic write_register;
    case (addr_i)
      pce_regs::PSG_PERIOD_LOW[3:0]: period_q[7:0] <= wdata_i;
      pce_regs::PSG_PERIOD_HIGH[3:0]: period_q[11:8] <= wdata_i[3:0];
      pce_regs::PSG_CONTROL[3:0]: begin
        {on_q, direct_q, volume_o} <= {wdata_i[7:6], wdata_i[4:0]};
        if (direct_q && !wdata_i[6]) index_q <= '0;
        // A wave that starts gives its first sample a whole period.
        if (direct_q || !on_q) count_q <= period_q;
      end
      pce_regs::PSG_BALANCE[3:0]: balance_o <= wdata_i;
      pce_regs::PSG_SAMPLE[3:0]: begin
        direct_sample_q <= wdata_i[4:0];
        if (!direct_q) wave[index_q] <= wdata_i[4:0];
        if (!direct_q && !on_q) index_q <= index_q + 5'd1;
      end
      default: ;
    endcase
  endtask

  `ALWAYS_FF_IF(clk_i, tick_i) begin : tick
    logic signed [9:0] level;
    if (rst_i) begin
      {index_q, period_q, count_q, on_q, direct_q, direct_sample_q} <= '0;
      {sum_q, total_o, volume_o, balance_o} <= '0;
    end else begin
      level = '0;
      if (on_q) play(level);
      sum_q <= sixteenth_i ? '0 : sum_q + level;
      if (sixteenth_i) total_o <= sum_q + level;
      if (write_i) write_register();
      if (halt_i) index_q <= '0;
    end
  end
endmodule
