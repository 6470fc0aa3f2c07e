// Sends each lane's symbols two bits a clock, lowest first, and the pixel clock as a fourth lane.
module tmds_serializer (
    input  logic            clk_i,        // five times the pixel clock, in phase
    input  logic            pixel_rst_i,  // these two are on the pixel clock
    input  logic [2:0][9:0] symbols_i,
    output logic [3:0][1:0] bits_o        // bit 0 goes first
);
  localparam logic [9:0] CLOCK_SYMBOL = 10'b0000011111;

  logic rst;
  logic [4:0] phase_q;
  logic load_q;
  logic [3:0][9:0] shift_q;

  synchronizer reset (
      .clk_i,
      .level_i(pixel_rst_i),
      .level_o(rst)
  );

  // The reset ends two or three clocks after a pixel's edge, and symbols are taken one clock
  // later than that in every pixel: far from the edges on either side.
  always_ff @(posedge clk_i) begin
    phase_q <= rst ? 5'b00001 : {phase_q[3:0], phase_q[4]};
    load_q <= phase_q[4];
    for (int n = 0; n < 4; n++) shift_q[n] <= shift_q[n] >> 2;
    if (load_q) shift_q <= {CLOCK_SYMBOL, symbols_i};
  end

  for (genvar n = 0; n < 4; n++) begin : lanes
    assign bits_o[n] = shift_q[n][1:0];
  end
endmodule
