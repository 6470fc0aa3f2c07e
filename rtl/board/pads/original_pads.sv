// Reads a PC Engine pad of two or six buttons, or a multitap of them, and finds out which it has.
module original_pads (
    input logic clk_i,
    input logic rst_i,
    input logic step_i,  // pulse, slow enough for the cable
    input logic poll_i,  // with step_i

    output logic       sel_o,
    output logic       clr_o,
    input  logic [3:0] data_i,  // active low

    output logic [4:0][11:0] buttons_o
);
  typedef enum logic [2:0] {
    IDLE,
    CLEAR,
    DIRECTIONS,
    BUTTONS,
    JUDGE
  } state_t;

  localparam int PORTS = 5;

  state_t state_q;
  logic [2:0] port_q;
  logic [PORTS:0][7:0] scan_q;  // directions over buttons, 1 = pressed
  logic second_scan_q;

  // A six-button pad answers every second scan with all four directions and III-VI. A multitap
  // answers with everything after its last port, where a lone pad just repeats itself.
  logic [PORTS-1:0] extra_scan;
  logic multitap;
  assign multitap = &scan_q[PORTS];
  for (genvar n = 0; n < PORTS; n++) begin : ports
    assign extra_scan[n] = &scan_q[n][7:4];
  end

  always_ff @(posedge clk_i) begin
    if (step_i)
      case (state_q)
        IDLE: if (poll_i) {state_q, clr_o, second_scan_q} <= {CLEAR, 1'b1, 1'b0};
        CLEAR: {state_q, clr_o, port_q} <= {DIRECTIONS, 1'b0, 3'd0};
        DIRECTIONS, BUTTONS: begin
          scan_q <= {scan_q[PORTS][3:0], ~data_i, scan_q[PORTS-1:0]};
          if (state_q == DIRECTIONS) scan_q[PORTS-1:0] <= scan_q[PORTS:1];
          else port_q <= port_q + 3'd1;
          sel_o   <= !sel_o;
          state_q <= state_q == DIRECTIONS ? BUTTONS : port_q == 3'(PORTS) ? JUDGE : DIRECTIONS;
        end
        default: begin
          for (int n = 0; n < PORTS; n++)
            if (extra_scan[n]) buttons_o[n][11:8] <= scan_q[n][3:0];
            else buttons_o[n][7:0] <= scan_q[n];
          if (!multitap) buttons_o[PORTS-1:1] <= '0;

          // A turbo switch counts scans, so a second one is made only for a pad that needs it.
          if (extra_scan != '0 && !second_scan_q) {state_q, clr_o, second_scan_q} <= {CLEAR, 2'b11};
          else state_q <= IDLE;
        end
      endcase

    if (rst_i) begin
      state_q <= IDLE;
      {sel_o, clr_o} <= 2'b10;
      buttons_o <= '0;
    end
  end
endmodule
