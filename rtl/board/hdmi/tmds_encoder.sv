// One lane's 10-bit symbols, two clocks after its inputs. With none of the three kinds chosen, it
// sends the control code of the low two bits of data_i.
module tmds_encoder #(
    parameter logic [9:0] VIDEO_GUARD = 10'b1011001100
) (
    input  logic       clk_i,
    input  logic       video_i,
    input  logic       island_i,  // the low four bits of data_i
    input  logic       guard_i,   // the guard band of the one of those two that is set
    input  logic [7:0] data_i,
    output logic [9:0] symbol_o
);
  localparam logic [9:0] ISLAND_GUARD = 10'b0100110011;

  // Both tables begin with their highest value.
  localparam logic [39:0] CONTROL = {10'b1010101011, 10'b0101010100, 10'b0010101011, 10'b1101010100};
  localparam logic [159:0] TERC4 = {
    10'b1011000011, 10'b0101100011, 10'b1001110001, 10'b1010001110,
    10'b1011000110, 10'b0110011100, 10'b0100111001, 10'b1011001100,
    10'b0100111100, 10'b0110001110, 10'b0100011110, 10'b0101110001,
    10'b1011100010, 10'b1011100100, 10'b1001100011, 10'b1010011100
  };

  function automatic logic [3:0] ones(input logic [7:0] bits);
    ones = '0;
    for (int i = 0; i < 8; i++) ones = ones + 4'(bits[i]);
  endfunction

  // Chains the bits with XOR or XNOR, whichever changes level less often. Bit 8 says XOR.
  function automatic logic [8:0] calm(input logic [7:0] data);
    logic use_xnor;
    use_xnor = ones(data) > 4'd4 || ones(data) == 4'd4 && !data[0];
    calm = {!use_xnor, 7'd0, data[0]};
    for (int i = 1; i < 8; i++) calm[i] = calm[i-1] ^ data[i] ^ use_xnor;
  endfunction

  logic pixel_q;
  logic [9:0] code_q;
  logic signed [4:0] balance_q;  // half the excess of ones sent so far
  logic signed [4:0] excess;  // the same of code_q's low eight bits
  logic invert;

  assign excess = 5'(ones(code_q[7:0])) - 5'd4;
  assign invert = balance_q == 0 || excess == 0 ? !code_q[8] : balance_q[4] == excess[4];

  always_ff @(posedge clk_i) begin
    pixel_q <= video_i && !guard_i;
    if (video_i) code_q <= guard_i ? VIDEO_GUARD : 10'(calm(data_i));
    else if (island_i) code_q <= guard_i ? ISLAND_GUARD : TERC4[10*data_i[3:0]+:10];
    else code_q <= CONTROL[10*data_i[1:0]+:10];

    if (!pixel_q) begin
      symbol_o  <= code_q;
      balance_q <= '0;
    end else begin
      symbol_o  <= {invert, code_q[8], code_q[7:0] ^ {8{invert}}};
      balance_q <= balance_q + (invert ? -excess : excess) + 5'(invert) + 5'(code_q[8]) - 5'd1;
    end
  end
endmodule
