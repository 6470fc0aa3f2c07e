// The registers of helper_range_decoder. The build makes the C header from this list.
package range_regs;

  localparam logic [7:0] RANGE_START = 8'h00;  // the first code word; resets every context
  localparam logic [7:0] RANGE_INPUT = 8'h04;  // four more bytes, the first one highest
  localparam logic [7:0] RANGE_COMMAND = 8'h08;  // bits 12-0 the tree's place among the contexts
  localparam logic [7:0] RANGE_RESULT = 8'h0C;  // bits 7-0 the value, once it is not busy

  // RANGE_COMMAND
  localparam logic [4:0] RANGE_BITS_SHIFT = 5'd13;  // 1 to 8 bits to decode
  localparam logic [4:0] RANGE_GUESS_SHIFT = 5'd19;
  localparam logic [31:0] RANGE_PLAIN = 32'h0002_0000;  // even chances, and no context
  localparam logic [31:0] RANGE_GUESSED = 32'h0004_0000;

  // RANGE_RESULT
  localparam logic [31:0] RANGE_HUNGRY = 32'h4000_0000;  // RANGE_INPUT may be written
  localparam logic [31:0] RANGE_BUSY = 32'h8000_0000;

endpackage
