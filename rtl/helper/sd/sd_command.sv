`include "clocked.svh"

// The CMD line: sends one command and takes its reply.
module sd_command (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i, start_i and step_i
    input logic step_i,    // the SD clock falls

    input  logic         start_i,  // the inputs below hold until busy_o falls
    input  logic         clocks_only_i,
    input  logic [  5:0] index_i,
    input  logic [ 31:0] argument_i,
    input  logic         reply_short_i,
    input  logic         reply_long_i,
    output logic         busy_o,
    output logic         no_reply_o,
    output logic         bad_reply_o,
    output logic [119:0] reply_o,

    output logic cmd_o,
    output logic cmd_drive_o,
    input  logic cmd_i
);
  typedef enum logic [2:0] {
    IDLE,
    SEND,
    AWAIT,
    RECEIVE,
    REST
  } state_t;

  localparam logic [7:0] REPLY_PATIENCE = 8'd80;  // a card answers within 64 clocks
  localparam logic [7:0] REST_CLOCKS = 8'd8;
  localparam logic [7:0] POWER_UP_CLOCKS = 8'd80;

  state_t state_q;
  logic [7:0] left_q;  // the number of the bit on the line, or clocks still to wait
  logic [6:0] crc_q;

  function automatic logic [6:0] crc7(input logic [6:0] crc, input logic data);
    crc7 = {crc[5:0], 1'b0} ^ (crc[6] != data ? 7'h09 : 7'h00);
  endfunction

  assign busy_o = state_q != IDLE;

  `ALWAYS_FF_IF(clk_i, enable_i) begin : line
    logic [47:0] frame;
    logic next_bit;

    if (step_i) begin
      left_q <= left_q - 8'd1;
      cmd_drive_o <= state_q == SEND;
      case (state_q)
        SEND: begin
          frame = {2'b01, index_i, argument_i, {7{crc_q[6]}}, 1'b1};
          next_bit = frame[left_q[5:0]];
          cmd_o <= next_bit;
          crc_q <= crc7(crc_q, next_bit);
          if (left_q == '0) begin
            state_q <= reply_short_i || reply_long_i ? AWAIT : REST;
            left_q  <= reply_short_i || reply_long_i ? REPLY_PATIENCE : REST_CLOCKS;
            crc_q   <= '0;
          end
        end

        AWAIT:
        if (!cmd_i && !cmd_drive_o) begin
          state_q <= RECEIVE;
          left_q  <= reply_long_i ? 8'd134 : 8'd46;
        end else if (left_q == '0) begin
          no_reply_o <= 1'b1;
          state_q <= IDLE;
        end

        RECEIVE: begin
          if (left_q >= 8'd8) reply_o <= {reply_o[118:0], cmd_i};
          // A long reply's CRC leaves out its first byte.
          if (left_q < 8'd128) crc_q <= crc7(crc_q, cmd_i);
          if (left_q == '0) begin
            bad_reply_o <= crc_q != '0;
            state_q <= REST;
            left_q <= REST_CLOCKS;
          end
        end

        default: if (left_q == '0) state_q <= IDLE;
      endcase
    end

    if (start_i || rst_i) begin
      state_q <= rst_i ? IDLE : clocks_only_i ? REST : SEND;
      left_q <= clocks_only_i ? POWER_UP_CLOCKS : 8'd47;
      crc_q <= '0;
      no_reply_o <= 1'b0;
      bad_reply_o <= 1'b0;
      cmd_drive_o <= 1'b0;
    end
  end
endmodule
