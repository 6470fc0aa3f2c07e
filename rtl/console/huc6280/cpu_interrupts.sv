`include "clocked.svh"

// The interrupt controller. Bit order everywhere: timer, IRQ1, IRQ2.
module cpu_interrupts (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       tick_i,
    input  logic       cycle_end_i,   // with tick_i
    input  logic       timer_i,
    input  logic       irq1_i,
    input  logic       irq2_i,
    output logic [2:0] requests_o,
    input  logic       mask_write_i,  // acts as the cycle ends, too late for that cycle's verdict
    input  logic [2:0] wdata_i,
    output logic [2:0] mask_o,
    output logic [2:0] pending_o      // for the CPU to judge as this cycle ends
);
  // The pins as the cycle began: a request that this cycle's access clears is still taken.
  logic [1:0] pins_q;

  `ALWAYS_FF_IF(clk_i, tick_i) begin
    if (cycle_end_i) pins_q <= {irq1_i, irq2_i};
    if (rst_i) mask_o <= '0;
    else if (mask_write_i) mask_o <= wdata_i;
  end

  assign requests_o = {timer_i, pins_q};
  assign pending_o  = requests_o & ~mask_o;
endmodule
