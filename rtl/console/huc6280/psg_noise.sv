`include "clocked.svh"

// The noise source of channel 4 or 5. It runs whether it is heard or not.
module psg_noise (
    input logic clk_i,
    input logic rst_i,
    input logic wake_i,  // once a PSG clock at most: in reset, for a write, and when a step is due

    input  logic [11:0] now_i,  // in PSG clocks
    output logic [11:0] next_step_o,

    input logic       selected_i,
    input logic       write_i,
    input logic [3:0] addr_i,
    input logic       on_i,
    input logic [4:0] rate_i,

    output logic on_o,
    output logic noise_o
);
  localparam logic [17:0] TAPS = 18'(1 << 0 | 1 << 1 | 1 << 11 | 1 << 12 | 1 << 17);

  logic [17:0] shift_q;
  logic [4:0] rate_q;

  assign noise_o = shift_q[0];

  // 64 x (31 - rate) clocks, and 32 at the top rate.
  function automatic logic [11:0] step_length(input logic [4:0] rate);
    step_length = rate == 5'd31 ? 12'd32 : {1'b0, ~rate, 6'd0};
  endfunction

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (now_i == next_step_o) begin
      next_step_o <= now_i + step_length(rate_q);
      shift_q <= {^(shift_q & TAPS), shift_q[17:1]};
    end
    if (selected_i && write_i && addr_i == pce_regs::PSG_NOISE[3:0])
      {on_o, rate_q} <= {on_i, rate_i};
    if (rst_i) begin
      {on_o, rate_q} <= '0;
      shift_q <= 18'd1;
      next_step_o <= step_length(5'd0);
    end
  end
endmodule
