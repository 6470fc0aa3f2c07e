// Registers in the pins' own cells, so that their timing does not depend on the routing. They
// start high. nextpnr fails if it cannot put one there.
module ecp5_output_registers #(
    parameter int WIDTH = 1
) (
    input  logic             clk_i,
    input  logic [WIDTH-1:0] levels_i,
    output logic [WIDTH-1:0] levels_o
);
  for (genvar n = 0; n < WIDTH; n++) begin : pins
    OFS1P3BX register (
        .SCLK(clk_i),
        .SP  (1'b1),
        .PD  (1'b0),
        .D   (levels_i[n]),
        .Q   (levels_o[n])
    );
  end
endmodule
