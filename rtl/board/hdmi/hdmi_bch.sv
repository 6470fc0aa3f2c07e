// Sends one block of a packet over 32 pixels, lowest bit first, and ends it with its BCH parity.
module hdmi_bch #(
    parameter int BITS_A_PIXEL = 1
) (
    input  logic                       clk_i,
    input  logic                       load_i,   // the next pixel is the packet's first
    input  logic [32*BITS_A_PIXEL-9:0] block_i,
    input  logic [                4:0] pixel_i,
    output logic [   BITS_A_PIXEL-1:0] bits_o
);
  localparam logic [7:0] POLYNOMIAL = 8'h83;  // 1 + x^6 + x^7 + x^8

  logic [32*BITS_A_PIXEL-9:0] block_q;
  logic [7:0] parity_q, parity;

  assign bits_o = pixel_i < 5'(32 - 8 / BITS_A_PIXEL) ? block_q[BITS_A_PIXEL-1:0]
                                                      : parity_q[BITS_A_PIXEL-1:0];

  // Fed its own bits, the parity just shifts out.
  always_comb begin
    parity = parity_q;
    for (int i = 0; i < BITS_A_PIXEL; i++)
      parity = parity >> 1 ^ (parity[0] ^ bits_o[i] ? POLYNOMIAL : '0);
  end

  always_ff @(posedge clk_i) begin
    block_q  <= load_i ? block_i : block_q >> BITS_A_PIXEL;
    parity_q <= load_i ? '0 : parity;
  end
endmodule
