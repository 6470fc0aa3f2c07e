// A two-way pin. Resolving a shared line is slow to simulate, so the harness drives `outside`, the
// level that the line has while the FPGA lets it go.
// verilator lint_off UNUSEDSIGNAL
// verilator lint_off UNDRIVEN
module BB (
    inout  wire  B,
    input  logic T, I,
    output logic O
);
  logic outside;
  assign O = T ? outside : I;
endmodule
