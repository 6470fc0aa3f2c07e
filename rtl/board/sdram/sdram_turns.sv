// Cuts time into turns of three master clocks, in step with the console's bus cycles, and says
// which turns the chip needs for its start-up and refresh.
module sdram_turns (
    input logic clk_i,
    input logic power_rst_i,  // at least 200 us, for the chip
    input logic rst_i,        // the SoC's; no turn begins meanwhile
    input logic running_i,    // the console's strobes begin 1 + 3n clocks after this rises

    output logic announce_o,  // pulse: a turn begins in the middle of the next clock
    // The coming turn's chore, if any.
    output logic close_all_o,
    output logic refresh_o,
    output logic set_mode_o
);
  // 7.68 us. The chip wants 8,192 refreshes in 64 ms, which is one in 7.81 us.
  localparam logic [5:0] TURNS_A_REFRESH = 6'd55;
  localparam logic [3:0] START_UP_TURNS = 4'd10;  // close all, refresh eight times, set the mode

  logic [1:0] beat_q;
  logic [5:0] turn_q;
  logic [3:0] start_up_q;  // turns left
  logic was_running_q;

  assign announce_o = beat_q == 2'd2;

  always_ff @(posedge clk_i) begin
    // To fall in with the console, a turn is put off and never brought forward.
    was_running_q <= running_i;
    beat_q <= rst_i || announce_o || running_i && !was_running_q ? 2'd0 : beat_q + 2'd1;

    if (announce_o) begin
      turn_q <= turn_q == TURNS_A_REFRESH - 6'd1 ? '0 : turn_q + 6'd1;
      if (start_up_q != '0) start_up_q <= start_up_q - 4'd1;
      close_all_o <= start_up_q == START_UP_TURNS;
      set_mode_o <= start_up_q == 4'd1;
      refresh_o <= start_up_q == '0 ? turn_q == '0
                 : start_up_q != START_UP_TURNS && start_up_q != 4'd1;
    end

    if (rst_i) turn_q <= '0;
    if (power_rst_i) start_up_q <= START_UP_TURNS;
  end
endmodule
