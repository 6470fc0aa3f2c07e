`include "clocked.svh"

// Cuts the master clock into CPU cycles of 3 or 12 clocks, and inserts the wait cycles that come
// before an access to the VDC or the VCE.
module cpu_clock (
    input  logic clk_i,
    input  logic rst_i,
    input  logic next_fast_i,  // as a cycle ends: the next one's speed
    output logic fast_o,       // this one's
    input  logic access_i,     // this cycle reads or writes
    input  logic video_i,      // its address is the VDC's or the VCE's
    input  logic wait_i,       // as a wait cycle ends: repeat it
    output logic hold_o,       // this is a wait cycle
    output logic strobe_o,     // the third clock from the end of a cycle that accesses
    output logic cycle_end_o   // the last clock of every cycle; high during reset
);
  logic [11:0] phase_q;  // one bit, which reaches bit 0 in the cycle's last clock
  logic waited_q, goes_ahead;

  always_ff @(posedge clk_i) begin
    if (rst_i) phase_q <= 12'h001;
    else if (cycle_end_o) phase_q <= next_fast_i ? 12'h004 : 12'h800;
    else phase_q <= phase_q >> 1;
  end

  `ALWAYS_FF_IF(clk_i, cycle_end_o) begin
    fast_o   <= next_fast_i;
    waited_q <= 1'b0;
    if (hold_o) waited_q <= !wait_i;
  end

  assign hold_o = access_i && video_i && !waited_q;
  assign goes_ahead = access_i && !hold_o;
  assign strobe_o = phase_q[2] && goes_ahead;
  assign cycle_end_o = phase_q[0];
endmodule
