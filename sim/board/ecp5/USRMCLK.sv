// The way to the flash's clock pin, which is no port of the design. The harness reads `pin`.
module USRMCLK (
    input logic USRMCLKI, USRMCLKTS
);
  // verilator lint_off UNUSEDSIGNAL
  logic pin;
  assign pin = USRMCLKI || USRMCLKTS;
endmodule
