// The two resets: all of the board after the clocks have locked, and the SoC once more when the
// boot ROM has loaded the firmware, which so starts on the same machine as in the simulator.
module board_reset (
    input  logic clk_i,
    input  logic locked_i,     // asynchronous
    input  logic booting_i,    // the boot ROM is in place
    output logic power_rst_o,
    output logic soc_rst_o
);
  localparam logic [12:0] POWER_CLOCKS = 13'd4400;  // the SDRAM's 200 us
  localparam logic [12:0] RESTART_CLOCKS = 13'd512;

  logic locked, was_booting_q;
  logic [12:0] clocks_left_q;

  synchronizer lock (
      .clk_i,
      .level_i(locked_i),
      .level_o(locked)
  );

  always_ff @(posedge clk_i) begin
    was_booting_q <= booting_i;
    if (!locked) begin
      clocks_left_q <= POWER_CLOCKS;
      {power_rst_o, soc_rst_o} <= '1;
    end else if (was_booting_q && !booting_i && !power_rst_o) begin
      clocks_left_q <= RESTART_CLOCKS;
      soc_rst_o <= 1'b1;
    end else if (clocks_left_q != '0) begin
      clocks_left_q <= clocks_left_q - 13'd1;
    end else begin
      {power_rst_o, soc_rst_o} <= '0;
    end
  end
endmodule
