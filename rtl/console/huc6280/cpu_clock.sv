`include "clocked.svh"

// Divides the master clock by three into ticks. A CPU cycle is one tick, or four at the slow
// speed, and an access to the VDC or the VCE has at least one wait cycle before it.
module cpu_clock (
    input  logic clk_i,
    input  logic rst_i,
    input  logic resting_i,    // see console
    input  logic next_fast_i,  // as a cycle ends: the next one's speed
    input  logic access_i,     // this cycle reads or writes
    input  logic video_i,      // its address is the VDC's or the VCE's
    input  logic wait_i,       // as a wait cycle ends: repeat it
    output logic tick_o,       // the last clock of every tick; high during reset
    output logic cycle_end_o,  // this tick is a cycle's last
    output logic advance_o,    // and that cycle is no wait cycle
    output logic strobe_o      // the first clock of such a tick, if the cycle accesses
);
  logic first_clock_q;
  logic [1:0] ticks_left_q;
  logic waited_q;
  logic completes_access `KEPT;

  always_ff @(posedge clk_i) begin
    first_clock_q <= !rst_i && tick_o;
    tick_o <= rst_i ? !resting_i : !(first_clock_q || tick_o);
  end

  `ALWAYS_FF_IF(clk_i, tick_o) begin
    if (advance_o) waited_q <= 1'b0;
    else if (cycle_end_o) waited_q <= !wait_i;
  end

  `ALWAYS_FF_IF(clk_i, tick_o) begin
    if (rst_i) ticks_left_q <= '0;
    else if (!cycle_end_o) ticks_left_q <= ticks_left_q - 2'd1;
    else if (!next_fast_i) ticks_left_q <= 2'd3;
  end

  assign cycle_end_o = ticks_left_q == 2'd0;
  assign advance_o = cycle_end_o && !(video_i && access_i && !waited_q);
  assign completes_access = advance_o && access_i;
  assign strobe_o = first_clock_q && completes_access;
endmodule
