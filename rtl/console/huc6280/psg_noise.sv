`include "clocked.svh"

// The noise source of channel 4 or 5. It runs whether it is heard or not.
module psg_noise (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       tick_i,       // every other input is read with this
    input  logic       sixteenth_i,  // one tick in 16
    input  logic       write_i,
    input  logic       on_i,
    input  logic [4:0] rate_i,
    output logic       on_o,
    output logic       noise_o
);
  localparam logic [17:0] TAPS = 18'(1 << 0 | 1 << 1 | 1 << 11 | 1 << 12 | 1 << 17);

  logic [17:0] shift_q;
  logic [4:0] rate_q;
  logic [6:0] count_q;  // in units of 16 ticks

  assign noise_o = shift_q[0];

  `ALWAYS_FF_IF(clk_i, tick_i) begin
    if (rst_i) begin
      {on_o, rate_q} <= '0;
      shift_q <= 18'd1;
      count_q <= 7'd1;
    end else begin
      if (write_i) {on_o, rate_q} <= {on_i, rate_i};
      if (sixteenth_i && count_q != 7'd1) begin
        count_q <= count_q - 7'd1;
      end else if (sixteenth_i) begin
        // A step lasts 64 x (31 - rate) ticks, and 32 at the top rate.
        count_q <= rate_q == 5'd31 ? 7'd2 : {~rate_q, 2'b00};
        shift_q <= {^(shift_q & TAPS), shift_q[17:1]};
      end
    end
  end
endmodule
