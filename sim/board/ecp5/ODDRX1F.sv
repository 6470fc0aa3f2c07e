// A pin that sends two bits a clock, D0 first. The harness reads both at once, as `bits_q`.
module ODDRX1F (
    input  logic SCLK, RST, D0, D1,
    output logic Q
);
  logic [1:0] bits_q;

  always_ff @(posedge SCLK) bits_q <= RST ? '0 : {D1, D0};
  assign Q = bits_q[!SCLK];
endmodule
