// Pins that are both driven and read.
module ecp5_two_way_pins #(
    parameter int WIDTH = 1
) (
    inout  wire  [WIDTH-1:0] pins_io,
    input  logic [WIDTH-1:0] released_i,
    input  logic [WIDTH-1:0] levels_i,
    output logic [WIDTH-1:0] levels_o
);
  for (genvar n = 0; n < WIDTH; n++) begin : pins
    BB buffer (
        .B(pins_io[n]),
        .T(released_i[n]),
        .I(levels_i[n]),
        .O(levels_o[n])
    );
  end
endmodule
