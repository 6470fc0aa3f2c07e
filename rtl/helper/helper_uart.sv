`include "clocked.svh"

// A serial transmitter, 8N1, behind a 2 KB queue so that the firmware need not wait for it.
module helper_uart (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i, access_i and busy_o

    input  logic        access_i,
    input  logic        write_i,
    input  logic [ 7:0] addr_i,
    input  logic [15:0] wdata_i,
    output logic [15:0] rdata_o,

    output logic busy_o,
    output logic tx_o
);
  (* no_rw_check *) logic [7:0] queue[2048];
  logic [10:0] head_q, tail_q, space;
  logic [15:0] divisor_q, clocks_q;
  logic [7:0] byte_q;
  logic [3:0] bits_left_q;  // of the start bit, eight data bits and the stop bit

  assign space  = tail_q - head_q - 11'd1;
  assign busy_o = head_q != tail_q || bits_left_q != '0;

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    if (access_i) begin
      rdata_o <= addr_i == helper_regs::UART_SPACE ? 16'(space) : divisor_q;
      if (write_i && addr_i == helper_regs::UART_DIVISOR) divisor_q <= wdata_i;
      if (write_i && addr_i == helper_regs::UART_DATA && space != '0) begin
        queue[head_q] <= wdata_i[7:0];
        head_q <= head_q + 11'd1;
      end
    end

    if (bits_left_q == '0) begin
      if (head_q != tail_q) begin
        byte_q <= queue[tail_q];
        tail_q <= tail_q + 11'd1;
        bits_left_q <= 4'd10;
        clocks_q <= 16'd1;
        tx_o <= 1'b0;
      end
    end else if (clocks_q < divisor_q) clocks_q <= clocks_q + 16'd1;
    else begin
      clocks_q <= 16'd1;
      bits_left_q <= bits_left_q - 4'd1;
      tx_o <= bits_left_q <= 4'd2 || byte_q[3'(4'd10-bits_left_q)];
    end

    if (rst_i) begin
      head_q <= '0;
      tail_q <= '0;
      bits_left_q <= '0;
      divisor_q <= '0;
      tx_o <= 1'b1;
    end
  end
endmodule
