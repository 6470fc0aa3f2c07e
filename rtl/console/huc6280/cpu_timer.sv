`include "clocked.svh"

// The 7-bit timer: one step every 1024 fast cycles, whatever the CPU's speed.
module cpu_timer (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       cycle_end_i,
    input  logic       fast_i,         // a slow cycle counts as four
    input  logic       write_i,        // these act as the cycle ends
    input  logic       control_i,      // with write_i: the run bit, not the reload value
    input  logic [6:0] wdata_i,
    input  logic       acknowledge_i,
    output logic [6:0] count_o,
    output logic       request_o
);
  logic running_q;
  logic [6:0] reload_q;
  logic [9:0] prescaler_q;
  logic underflow_q;  // the count reads $7F for one cycle before it reloads

  `ALWAYS_FF_IF(clk_i, cycle_end_i) begin : cycle
    logic [10:0] elapsed;
    if (rst_i) begin
      {running_q, reload_q, prescaler_q, underflow_q, count_o, request_o} <= '0;
    end else begin
      if (acknowledge_i) request_o <= 1'b0;
      if (underflow_q) {underflow_q, count_o} <= {1'b0, reload_q};

      if (running_q) begin
        elapsed = 11'(prescaler_q) + (fast_i ? 11'd1 : 11'd4);
        prescaler_q <= elapsed[9:0];
        if (elapsed[10]) begin
          count_o <= count_o - 7'd1;
          if (count_o == 7'd0) {underflow_q, request_o} <= 2'b11;
        end
      end

      if (write_i && !control_i) reload_q <= wdata_i;
      if (write_i && control_i) begin
        running_q <= wdata_i[0];
        if (wdata_i[0] && !running_q) {count_o, prescaler_q} <= {reload_q, 10'd0};
      end
    end
  end
endmodule
