// A clocked block with a clock enable. The two forms mean the same. Yosys reads only the
// second; with the first, Verilator skips the block and all the logic that hangs on its
// registers while the enable is low, which is where the simulator's speed comes from.
`ifndef ALWAYS_FF_IF
`ifdef RONDO_EVENT_IFF
`define ALWAYS_FF_IF(clock, enable) always_ff @(posedge clock iff (enable))
`else
`define ALWAYS_FF_IF(clock, enable) always_ff @(posedge clock) if (enable)
`endif

// After a signal's name in its declaration: Verilator keeps it as a variable that it updates when
// its sources change, and does not copy its expression into a reader that runs more often.
`define KEPT /*verilator public_flat_rd*/
`endif
