`include "clocked.svh"

// Cuts the master clock into CPU cycles of 3 or 12 clocks, and inserts the wait cycles that come
// before an access to the VDC or the VCE.
module cpu_clock (
    input  logic clk_i,
    input  logic rst_i,
    input  logic fast_i,       // may change as a cycle ends, if the next one is idle
    input  logic access_i,     // this cycle reads or writes
    input  logic video_i,      // its address is the VDC's or the VCE's
    input  logic wait_i,       // as a wait cycle ends: repeat it
    output logic hold_o,       // this is a wait cycle
    output logic strobe_o,     // the third clock from the end of a cycle that accesses
    output logic cycle_end_o   // the last clock of every cycle; high during reset
);
  logic [3:0] clock_q;  // counts the cycle's clocks from 0
  logic strobe_slot_q;
  logic waited_q;

  always_ff @(posedge clk_i) begin
    clock_q <= cycle_end_o ? 4'd0 : clock_q + 4'd1;
    cycle_end_o <= rst_i || clock_q == (fast_i ? 4'd1 : 4'd10);
    strobe_slot_q <= fast_i ? cycle_end_o : clock_q == 4'd8;
  end

  `ALWAYS_FF_IF(clk_i, cycle_end_o) waited_q <= !rst_i && hold_o && !wait_i;

  assign hold_o   = access_i && video_i && !waited_q;
  assign strobe_o = strobe_slot_q && access_i && !hold_o;
endmodule
