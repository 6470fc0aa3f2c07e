// Reads a SNES-type pad.
module snes_pad (
    input logic clk_i,
    input logic rst_i,
    input logic step_i,  // pulse, slow enough for the cable
    input logic poll_i,  // with step_i

    output logic latch_o,
    output logic clock_o,
    input  logic data_i,   // active low

    output logic [11:0] buttons_o
);
  // In the order in which the pad sends them, the first lowest.
  struct packed {logic r, l, x, a, right, left, down, up, start, select, y, b;} pad_q;
  logic [3:0] bits_left_q;

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      latch_o <= poll_i;
      if (latch_o) begin
        bits_left_q <= 4'd12;
      end else if (!clock_o) begin
        clock_o <= 1'b1;
      end else if (bits_left_q != '0) begin
        pad_q <= {!data_i, pad_q[11:1]};
        clock_o <= 1'b0;
        bits_left_q <= bits_left_q - 4'd1;
      end else begin
        buttons_o <= {
          {pad_q.r, pad_q.l, pad_q.x, pad_q.y},
          {pad_q.left, pad_q.down, pad_q.right, pad_q.up},
          {pad_q.start, pad_q.select, pad_q.b, pad_q.a}
        };
      end
    end

    if (rst_i) begin
      {latch_o, bits_left_q, pad_q, buttons_o} <= '0;
      clock_o <= 1'b1;
    end
  end
endmodule
