// The input register in a pin's cell. Here its preset waits for the clock.
module IFS1P3BX (
    input  logic SCLK, SP, PD, D,
    output logic Q
);
  always_ff @(posedge SCLK) if (SP) Q <= D || PD;
endmodule
