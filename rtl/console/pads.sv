`include "clocked.svh"

// What is plugged into the pad port: one pad or a multitap with five, each of two or six
// buttons, and perhaps a mouse in place of the first.
module pads (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       sel_i,
    input  logic       clr_i,
    output logic [3:0] data_o,  // follows sel_i and clr_i by a clock, the buttons by up to 64

    // 12 a pad, 1 = pressed. From bit 0: I II SELECT RUN up right down left III IV V VI.
    input logic [59:0] buttons_i,
    input logic        multitap_i,
    input logic        six_button_i,

    input  logic       mouse_i,
    input  logic [7:0] mouse_dx_i,    // since mouse_taken_o: -127 to 127, positive to the right
    input  logic [7:0] mouse_dy_i,    // positive downwards
    output logic       mouse_taken_o  // pulse
);
  localparam int PORTS = 5;
  localparam logic [2:0] NO_PORT = 3'(PORTS);
  localparam logic [7:0] MOUSE_PATIENCE = 8'd193;  // 575 us, in units of 64 clocks

  logic [5:0] divider_q;
  logic sel_q, clr_q;
  logic [2:0] port_q;  // the one whose own CLR is low
  logic [PORTS-1:0] extra_scan_q;  // a six-button pad shows III-VI on every second scan
  logic [15:0] motion_q;  // the nibbles that the mouse has yet to send, from the top
  logic [1:0] scans_left_q;
  logic [7:0] patience_q;

  always_ff @(posedge clk_i) divider_q <= rst_i ? '0 : divider_q + 6'd1;

  // The multitap goes to its first port with CLR, and moves on as SEL rises.
  function automatic logic [2:0] next_port(input logic [2:0] port);
    if (!multitap_i) next_port = clr_i ? NO_PORT : 3'd0;
    else if (clr_i) next_port = 3'd0;
    else next_port = sel_i && !sel_q && port != NO_PORT ? port + 3'd1 : port;
  endfunction

  function automatic logic [3:0] pad_data(input logic [11:0] buttons, input logic extra_scan);
    if (extra_scan) pad_data = sel_i ? 4'h0 : ~buttons[11:8];
    else pad_data = sel_i ? ~buttons[7:4] : ~buttons[3:0];
  endfunction

  `ALWAYS_FF_IF(clk_i, divider_q == '0 || sel_i != sel_q || clr_i != clr_q || mouse_taken_o)
  begin : scan
    logic [ 2:0] port;
    logic [15:0] motion;
    {sel_q, clr_q} <= {sel_i, clr_i};
    mouse_taken_o  <= 1'b0;
    if (rst_i) begin
      port_q <= NO_PORT;
      extra_scan_q <= '0;
      {motion_q, scans_left_q, patience_q, data_o} <= '0;
    end else begin
      port = next_port(port_q);
      port_q <= port;
      if (port != port_q && port_q != NO_PORT) extra_scan_q[port_q] <= !extra_scan_q[port_q];

      // The mouse sends its motion over four scans, and starts afresh after a pause.
      motion = motion_q;
      if (mouse_i && port == 3'd0 && port_q != 3'd0) begin
        if (scans_left_q == 2'd0 || patience_q == 8'd0) begin
          motion = {-mouse_dx_i, -mouse_dy_i};
          {scans_left_q, mouse_taken_o} <= {2'd3, 1'b1};
        end else begin
          motion = motion_q << 4;
          scans_left_q <= scans_left_q - 2'd1;
        end
        motion_q   <= motion;
        patience_q <= MOUSE_PATIENCE;
      end else if (divider_q == '0 && patience_q != 8'd0) begin
        patience_q <= patience_q - 8'd1;
      end

      if (port == NO_PORT) data_o <= 4'h0;
      else if (mouse_i && port == 3'd0) data_o <= sel_i ? motion[15:12] : ~buttons_i[3:0];
      else data_o <= pad_data(buttons_i[12*port+:12], six_button_i && extra_scan_q[port]);
    end
  end
endmodule
