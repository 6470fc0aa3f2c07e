`include "clocked.svh"

// What is plugged into the pad port: one pad or a multitap with five, each of two or six
// buttons, and perhaps a mouse in place of the first.
module pads (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       tick_i,  // the CPU's; high during reset
    input  logic       sel_i,
    input  logic       clr_i,   // high during reset
    output logic [3:0] data_o,  // follows sel_i and clr_i by a tick

    // 12 a pad, 1 = pressed. From bit 0: I II SELECT RUN up right down left III IV V VI.
    input logic [59:0] buttons_i,
    input logic        multitap_i,
    input logic        six_button_i,

    input  logic       mouse_i,
    input  logic [7:0] mouse_dx_i,    // since mouse_taken_o: -127 to 127, positive to the right
    input  logic [7:0] mouse_dy_i,    // positive downwards
    output logic       mouse_taken_o  // one tick long
);
  localparam int PORTS = 5;
  localparam logic [2:0] NO_PORT = 3'(PORTS);
  localparam logic [12:0] MOUSE_PATIENCE = 13'd4116;  // 575 us in ticks

  logic [1:0] pins_q;  // CLR, SEL
  logic [2:0] port_q;  // the one whose own CLR is low
  logic [PORTS-1:0] extra_scan_q;  // a six-button pad shows III-VI on every second scan
  logic [15:0] motion_q;  // the nibbles that the mouse has yet to send, from the top
  logic [1:0] scans_left_q;
  logic [12:0] patience_q;

  // The pins show either four of the buttons or a value.
  logic shows_buttons_q;
  logic [3:0] button_group_q, value_q;
  assign data_o = shows_buttons_q ? ~buttons_i[{button_group_q, 2'b00}+:4] : value_q;

  // The multitap goes to its first port with CLR, and moves on as SEL rises.
  function automatic logic [2:0] next_port(input logic [2:0] port);
    if (!multitap_i) next_port = clr_i ? NO_PORT : 3'd0;
    else if (clr_i) next_port = 3'd0;
    else next_port = sel_i && !pins_q[0] && port != NO_PORT ? port + 3'd1 : port;
  endfunction

  // The mouse sends its motion over four scans, and starts afresh after a pause.
  task automatic scan_mouse(output logic [3:0] nibble);
    logic [15:0] motion;
    if (scans_left_q == 2'd0 || patience_q == '0) begin
      motion = {-mouse_dx_i, -mouse_dy_i};
      scans_left_q <= 2'd3;
      mouse_taken_o <= 1'b1;
    end else begin
      motion = motion_q << 4;
      scans_left_q <= scans_left_q - 2'd1;
    end
    nibble = motion[15:12];
    motion_q <= motion;
    patience_q <= MOUSE_PATIENCE;
  endtask

  task automatic follow_pins;
    logic [2:0] port;
    logic [3:0] mouse_nibble;
    port = next_port(port_q);
    mouse_nibble = motion_q[15:12];
    if (mouse_i && port == 3'd0 && port_q != 3'd0) scan_mouse(mouse_nibble);

    button_group_q <= 4'd3 * 4'(port) + 4'(sel_i);
    if (port == NO_PORT) begin
      {shows_buttons_q, value_q} <= '0;
    end else if (mouse_i && port == 3'd0) begin
      {shows_buttons_q, value_q} <= {!sel_i, mouse_nibble};
    end else if (six_button_i && extra_scan_q[port]) begin
      {shows_buttons_q, value_q} <= {!sel_i, 4'h0};
      button_group_q <= 4'd3 * 4'(port) + 4'd2;
    end else begin
      shows_buttons_q <= 1'b1;
    end

    if (port != port_q && port_q != NO_PORT) extra_scan_q[port_q] <= !extra_scan_q[port_q];
    port_q <= port;
    pins_q <= {clr_i, sel_i};
  endtask

  `ALWAYS_FF_IF(clk_i, tick_i) begin
    if (patience_q != '0) begin
      patience_q <= patience_q - 13'd1;
      mouse_taken_o <= 1'b0;
    end
    if (rst_i || {clr_i, sel_i} != pins_q) follow_pins();
    if (rst_i) begin
      {motion_q, scans_left_q, patience_q, mouse_taken_o} <= '0;
      extra_scan_q <= '0;
    end
  end
endmodule
