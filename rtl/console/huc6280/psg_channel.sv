`include "clocked.svh"

// One PSG channel: its registers and its wave of 32 samples.
module psg_channel (
    input logic clk_i,
    input logic rst_i,
    input logic wake_i,  // once a PSG clock at most: in reset, for a write, and when a step is due

    input  logic [11:0] now_i,  // in PSG clocks
    output logic [11:0] next_step_o,

    input logic       selected_i,
    input logic       write_i,
    input logic [3:0] addr_i,
    input logic [7:0] wdata_i,

    input logic [11:0] period_offset_i,  // the LFO's effect on channel 0
    input logic        linger_i,         // the LFO's divider: keep this sample for another period
    input logic        halt_i,           // stay at the first sample
    input logic        noise_on_i,
    input logic        noise_i,

    output logic [4:0] sample_o,  // from the wave, or written directly
    output logic [5:0] level_o,   // twice the sample that is heard; half-way while off
    output logic [4:0] volume_o,
    output logic [7:0] balance_o
);
  localparam logic [5:0] SILENCE = 6'd31;

  logic [4:0] wave[32];
  logic [4:0] index_q;  // for writing as well as playing
  logic [11:0] period_q;  // 0 is 4096
  logic on_q, direct_q;
  logic [4:0] direct_sample_q;

  initial for (int i = 0; i < 32; i++) wave[i] = '0;

  assign sample_o = direct_q ? direct_sample_q : wave[index_q];
  assign level_o = !on_q ? SILENCE : {noise_on_i && !direct_q ? {5{noise_i}} : sample_o, 1'b0};

  task automatic write_register;
    case (addr_i)
      pce_regs::PSG_PERIOD_LOW[3:0]: period_q[7:0] <= wdata_i;
      pce_regs::PSG_PERIOD_HIGH[3:0]: period_q[11:8] <= wdata_i[3:0];
      pce_regs::PSG_CONTROL[3:0]: begin
        if (direct_q && !wdata_i[6]) index_q <= '0;
        // A wave that starts gives its first sample a whole period.
        if (direct_q || !on_q) next_step_o <= now_i + period_q;
        {on_q, direct_q, volume_o} <= {wdata_i[7:6], wdata_i[4:0]};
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

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (now_i == next_step_o && on_q && !direct_q) begin
      next_step_o <= now_i + period_q + period_offset_i;
      if (!linger_i) index_q <= index_q + 5'd1;
    end
    if (selected_i && write_i) write_register();
    if (halt_i) index_q <= '0;
    if (rst_i) begin
      {index_q, period_q, next_step_o, on_q, direct_q, direct_sample_q} <= '0;
      {volume_o, balance_o} <= '0;
    end
  end
endmodule
