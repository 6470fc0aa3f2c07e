// Brings levels into a clock's domain, each bit for itself.
module synchronizer #(
    parameter int WIDTH = 1
) (
    input  logic             clk_i,
    input  logic [WIDTH-1:0] level_i,
    output logic [WIDTH-1:0] level_o
);
  logic [WIDTH-1:0] settling_q;

  always_ff @(posedge clk_i) {level_o, settling_q} <= {settling_q, level_i};
endmodule
