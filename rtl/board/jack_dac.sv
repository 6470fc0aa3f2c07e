// One side of the audio jack. Its resistors make 16 levels; carrying each clock's error over to
// the next moves the rest of the sample into a noise far above hearing.
module jack_dac (
    input  logic               clk_i,
    input  logic               rst_i,
    input  logic signed [15:0] sample_i,
    output logic        [ 3:0] level_o
);
  logic [15:0] height, wanted_q;
  logic [11:0] error_q;

  assign height = sample_i ^ 16'h8000;

  always_ff @(posedge clk_i) begin
    wanted_q <= height - (height >> 4);  // full scale is level 15, not 16
    {level_o, error_q} <= wanted_q + 16'(error_q);
    if (rst_i) error_q <= '0;
  end
endmodule
