`include "clocked.svh"

// A serial port, 8N1, with a 2 KB queue each way so that the firmware need not wait for it.
module helper_uart (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i, access_i and busy_o, and after rx_i was low

    input  logic        access_i,
    input  logic        write_i,
    input  logic [ 7:0] addr_i,
    input  logic [15:0] wdata_i,
    output logic [15:0] rdata_o,

    output logic busy_o,
    output logic received_o,  // pulse, within busy_o
    output logic tx_o,
    input  logic rx_i
);
  // A frame is the start bit, eight data bits and the stop bit.
  localparam logic [3:0] FRAME_BITS = 4'd10;

  (* no_rw_check *) logic [7:0] tx_queue[2048], rx_queue[2048];
  logic [10:0] tx_head_q, tx_tail_q, rx_head_q, rx_tail_q;
  logic [15:0] divisor_q, tx_clocks_q, rx_clocks_q, register_q;
  logic [7:0] tx_byte_q, rx_byte_q, taken_q;
  logic [3:0] tx_left_q, rx_left_q;
  logic data_read_q, sending;

  assign sending = tx_head_q != tx_tail_q || tx_left_q != '0;
  assign busy_o  = sending || rx_left_q != '0 || received_o;
  assign rdata_o = data_read_q ? 16'(taken_q) : register_q;

  `ALWAYS_FF_IF(clk_i, enable_i) begin : registers
    logic [10:0] space, waiting;
    if (access_i) begin
      space   = tx_tail_q - tx_head_q - 11'd1;
      waiting = rx_head_q - rx_tail_q;
      data_read_q <= addr_i == helper_regs::UART_DATA;
      taken_q <= rx_queue[rx_tail_q];
      case (addr_i)
        helper_regs::UART_DATA:
        if (!write_i) rx_tail_q <= rx_tail_q + 11'(waiting != '0);
        else if (space != '0) begin
          tx_queue[tx_head_q] <= wdata_i[7:0];
          tx_head_q <= tx_head_q + 11'd1;
        end
        helper_regs::UART_SPACE: register_q <= 16'(space);
        helper_regs::UART_WAITING: register_q <= 16'(waiting);
        helper_regs::UART_SENDING: register_q <= 16'(sending);
        default:
        if (write_i) divisor_q <= wdata_i;
        else register_q <= divisor_q;
      endcase
    end
    if (rst_i) {tx_head_q, rx_tail_q, divisor_q} <= '0;
  end

  `ALWAYS_FF_IF(clk_i, enable_i) begin : transmitter
    if (tx_left_q == '0) begin
      if (tx_head_q != tx_tail_q) begin
        tx_byte_q <= tx_queue[tx_tail_q];
        tx_tail_q <= tx_tail_q + 11'd1;
        tx_left_q <= FRAME_BITS;
        tx_clocks_q <= 16'd1;
        tx_o <= 1'b0;
      end
    end else if (tx_clocks_q < divisor_q) tx_clocks_q <= tx_clocks_q + 16'd1;
    else begin
      tx_clocks_q <= 16'd1;
      tx_left_q <= tx_left_q - 4'd1;
      tx_o <= tx_left_q <= 4'd2 || tx_byte_q[3'(FRAME_BITS-tx_left_q)];
    end
    if (rst_i) {tx_tail_q, tx_left_q, tx_o} <= 16'd1;
  end

  // Each bit is sampled in its middle. A frame without a stop bit, or without room, is dropped.
  `ALWAYS_FF_IF(clk_i, enable_i) begin : receiver
    received_o <= 1'b0;
    if (rx_left_q == '0) begin
      if (!rx_i) begin
        rx_left_q   <= FRAME_BITS;
        rx_clocks_q <= (divisor_q >> 1) + 16'd2;
      end
    end else if (rx_clocks_q < divisor_q) rx_clocks_q <= rx_clocks_q + 16'd1;
    else begin
      rx_clocks_q <= 16'd1;
      rx_left_q <= rx_left_q == FRAME_BITS && rx_i ? '0 : rx_left_q - 4'd1;
      rx_byte_q <= {rx_i, rx_byte_q[7:1]};
      if (rx_left_q == 4'd1 && rx_i && rx_head_q + 11'd1 != rx_tail_q) begin
        rx_queue[rx_head_q] <= rx_byte_q;
        rx_head_q <= rx_head_q + 11'd1;
        received_o <= 1'b1;
      end
    end
    if (rst_i) {rx_head_q, rx_left_q, received_o} <= '0;
  end
endmodule
