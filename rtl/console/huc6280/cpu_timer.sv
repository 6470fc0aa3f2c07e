`include "clocked.svh"

// The 7-bit timer: one step every 1024 ticks, whatever the CPU's speed.
module cpu_timer (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       tick_i,         // every other input is read with this
    input  logic       write_i,
    input  logic       control_i,      // with write_i: the run bit, not the reload value
    input  logic [6:0] wdata_i,
    input  logic       acknowledge_i,
    output logic [6:0] count_o,
    output logic       request_o
);
  logic running_q;
  logic [6:0] reload_q;
  logic [9:0] prescaler_q;
  logic underflow_q;  // the count reads $7F for one tick before it reloads

  `ALWAYS_FF_IF(clk_i, tick_i) begin
    if (acknowledge_i) request_o <= 1'b0;
    if (underflow_q) {underflow_q, count_o} <= {1'b0, reload_q};

    if (running_q) begin
      if (prescaler_q == '1) begin
        if (count_o == 7'd0) {underflow_q, request_o} <= 2'b11;
        count_o <= count_o - 7'd1;
      end
      prescaler_q <= prescaler_q + 10'd1;
    end

    if (write_i) begin
      if (!control_i) begin
        reload_q <= wdata_i;
      end else begin
        // The write's own tick is the first that counts.
        if (wdata_i[0] && !running_q) {count_o, prescaler_q} <= {reload_q, 10'd1};
        running_q <= wdata_i[0];
      end
    end
    if (rst_i) {running_q, reload_q, prescaler_q, underflow_q, count_o, request_o} <= '0;
  end
endmodule
