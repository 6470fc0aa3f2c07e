`include "clocked.svh"

// The status flags and the interrupt request. Events raise flags on the dot clock and reads
// take them on the bus clock. Each side has its own register and a flag is up where the two
// differ, so an event that arrives during a read survives it.
module vdc_status (
    input  logic             clk_i,
    input  logic             rst_i,
    input  logic             bus_tick_i,
    input  logic             dot_tick_i,
    input  logic             select_i,   // with bus_tick_i
    input  logic             write_i,
    input  logic [1:0]       addr_i,
    input  logic             eventful_i, // low only if events_i is 0; high in reset
    input  vdc_pkg::events_t events_i,
    input  vdc_pkg::events_t enables_i,
    output vdc_pkg::events_t flags_o,
    output logic             irq_o
);
  logic [5:0] raised_q, taken_q;
  // Each side reads the other's register, so the simulator needs a copy of one. This one is cheap.
  logic [5:0] taken `KEPT;
  assign taken = taken_q;

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (eventful_i) raised_q <= rst_i ? '0 : raised_q ^ events_i & enables_i & ~(raised_q ^ taken);
  end

  `ALWAYS_FF_IF(clk_i, bus_tick_i) begin
    if (rst_i || select_i && !write_i && addr_i == 2'd0) taken_q <= raised_q;
  end

  assign flags_o = raised_q ^ taken_q;
  assign irq_o = raised_q != taken_q;
endmodule
