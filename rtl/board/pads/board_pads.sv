// Gathers the board's own buttons and the pads on its GPIO pins. Whatever is absent reads as
// released, and all that are present play as pad 1 together.
module board_pads (
    input logic clk_i,
    input logic rst_i,
    input logic vsync_i,

    // Asynchronous, 1 = pressed: right, left, down, up, fire 2, fire 1, shift.
    input logic [6:0] keys_i,

    output logic       pad_sel_o,
    output logic       pad_clr_o,
    input  logic [3:0] pad_data_i,

    output logic snes_latch_o,
    output logic snes_clock_o,
    input  logic snes_data_i,

    output logic [59:0] buttons_o,  // see pads
    output logic        menu_o
);
  // Once a frame, which outlasts a contact's bounce, and just before most games look: line 225.
  localparam logic [11:0] POLL_STEP = 12'd2400;

  logic [11:0] step_q;  // since the vertical sync; without one it wraps
  logic [6:0] divider_q;  // a step is 6 us
  logic step, poll;

  assign step = &divider_q;
  assign poll = step_q == POLL_STEP;

  always_ff @(posedge clk_i) begin
    {step_q, divider_q} <= rst_i ? '0 : {vsync_i ? '0 : step_q, divider_q} + 19'd1;
  end

  struct packed {logic right, left, down, up, fire_2, fire_1, shift;} keys, keys_q;
  logic [3:0] pad_data;
  logic snes_data;

  synchronizer #(
      .WIDTH(12)
  ) pins (
      .clk_i,
      .level_i({keys_i, pad_data_i, snes_data_i}),
      .level_o({keys, pad_data, snes_data})
  );

  always_ff @(posedge clk_i) begin
    if (rst_i) keys_q <= '0;
    else if (step && poll) keys_q <= keys;
  end

  logic [7:0] own_buttons;
  logic [11:0] snes_buttons;
  logic [59:0] original_buttons;

  assign menu_o = keys_q.shift && keys_q.up;
  assign own_buttons = keys_q.shift ? {4'h0, keys_q.fire_1, keys_q.fire_2, 2'b00}
      : {keys_q.left, keys_q.down, keys_q.right, keys_q.up, 2'b00, keys_q.fire_2, keys_q.fire_1};
  assign buttons_o = original_buttons | 60'(snes_buttons) | 60'(own_buttons);

  original_pads original (
      .clk_i,
      .rst_i,
      .step_i   (step),
      .poll_i   (poll),
      .sel_o    (pad_sel_o),
      .clr_o    (pad_clr_o),
      .data_i   (pad_data),
      .buttons_o(original_buttons)
  );

  snes_pad snes (
      .clk_i,
      .rst_i,
      .step_i   (step),
      .poll_i   (poll),
      .latch_o  (snes_latch_o),
      .clock_o  (snes_clock_o),
      .data_i   (snes_data),
      .buttons_o(snes_buttons)
  );
endmodule
