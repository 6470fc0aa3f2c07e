`include "clocked.svh"

// The status flags and the interrupt request. Events raise flags on the dot clock and reads
// take them on the bus clock. Each side has its own register and a flag is up where the two
// differ, so an event that arrives during a read survives it.
module vdc_status (
    input  logic             clk_i,
    input  logic             rst_i,
    input  logic             bus_tick_i,
    input  logic             dot_tick_i,
    input  logic             read_i,     // with bus_tick_i
    input  vdc_pkg::events_t events_i,
    input  vdc_pkg::events_t enables_i,
    output vdc_pkg::events_t flags_o,
    output logic             irq_o
);
  logic [5:0] raised_q, taken_q;

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (rst_i) raised_q <= '0;
    else raised_q <= raised_q ^ (events_i & enables_i & ~flags_o);
  end

  `ALWAYS_FF_IF(clk_i, bus_tick_i) begin
    if (rst_i || read_i) taken_q <= raised_q;
  end

  assign flags_o = raised_q ^ taken_q;
  assign irq_o = raised_q != taken_q;
endmodule
