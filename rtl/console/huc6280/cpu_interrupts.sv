`include "clocked.svh"

// The interrupt controller. Bit order everywhere: timer, IRQ1, IRQ2.
module cpu_interrupts (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       tick_i,
    input  logic       cycle_end_i,    // with tick_i
    input  logic       timer_i,
    input  logic       irq1_i,
    input  logic       irq2_i,
    output logic [2:0] requests_o,
    input  logic       acknowledge_i,  // this cycle clears the timer's request
    input  logic       mask_write_i,
    input  logic [2:0] wdata_i,
    output logic [2:0] mask_o,
    output logic [2:0] pending_o       // for the CPU to judge as this cycle ends
);
  logic [1:0] pins_q;

  `ALWAYS_FF_IF(clk_i, tick_i) begin
    if (cycle_end_i) pins_q <= {irq1_i, irq2_i};
    if (rst_i) mask_o <= '0;
    else if (mask_write_i) mask_o <= wdata_i;
  end

  // The pins and their mask count as the cycle began, so a request that the cycle's access clears
  // is still taken. For the timer that access already counts.
  logic timer_masked;
  assign timer_masked = mask_write_i ? wdata_i[2] : mask_o[2];
  assign pending_o = {timer_i && !acknowledge_i && !timer_masked, pins_q & ~mask_o[1:0]};
  assign requests_o = {timer_i, pins_q};
endmodule
