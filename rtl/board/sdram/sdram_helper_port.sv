// The helper's share of each turn; sdram_controller has the timetable. A job is a word to write
// or a cache line to read, and takes as many turns as its 16-bit halves need.
module sdram_helper_port (
    input logic        clk_i,
    input logic        rst_i,
    input logic [11:1] tick_i,  // one-hot: the tick that the coming edge is
    input logic        free_i,  // no chore has this turn

    // As helper_core describes it. The outputs change only on edges of the helper's clock.
    input  logic        request_i,
    input  logic        write_i,
    input  logic [24:2] addr_i,
    input  logic [31:0] wdata_i,
    input  logic [ 3:0] bytes_i,
    output logic        ack_o,
    output logic [31:0] rdata_o,

    // The command for the coming edge.
    output logic        open_o,
    output logic        column_o,  // the timetable allows a read or write
    output logic        read_o,
    output logic        write_o,
    output logic        close_o,
    output logic [24:1] addr_o,
    output logic [15:0] dq_o,
    output logic [ 1:0] bytes_o,
    input  logic [15:0] dq_i      // a read's data, from the third edge after its own
);
  logic looking_q, ready_q;  // in tick 2: there is no job; and one could begin
  logic pending_q;  // the job has halves left
  logic serving_q;  // it has this turn
  logic writing_q, shared_bank_q;
  logic [31:0] wdata_q;
  logic [3:0] bytes_q;
  logic [6:0] acks_q;  // the future of ack_o
  logic [3:0] low_reads_q, high_reads_q;  // on their way through the chip
  logic [15:0] low_half_q;

  logic high_half, accept;
  assign high_half = addr_o[1];
  assign accept = ready_q && request_i;

  assign open_o = serving_q && (shared_bank_q ? tick_i[6] : tick_i[3]);
  assign read_o = column_o && pending_q && !writing_q;
  assign write_o = column_o && pending_q && writing_q;
  assign close_o = serving_q && (shared_bank_q ? tick_i[10] : tick_i[11]);
  assign dq_o = high_half ? wdata_q[31:16] : wdata_q[15:0];
  assign bytes_o = high_half ? bytes_q[3:2] : bytes_q[1:0];
  assign ack_o = acks_q[0];

  always_ff @(posedge clk_i) begin
    // A request that still awaits its last ack is the old one.
    looking_q <= tick_i[1] && !pending_q;
    ready_q <= tick_i[1] && !pending_q && free_i && acks_q[6:1] == '0;
    if (tick_i[2]) serving_q <= accept || free_i && pending_q;
    if (looking_q) begin
      {writing_q, wdata_q, bytes_q} <= {write_i, wdata_i, bytes_i};
      addr_o <= {addr_i, 1'b0};
      shared_bank_q <= addr_i[24:23] == '0;
    end
    if (accept) pending_q <= 1'b1;

    if (shared_bank_q) column_o <= serving_q && (tick_i[7] || tick_i[8] && !writing_q);
    else column_o <= serving_q && (tick_i[9:5] != '0 || tick_i[4] && !writing_q);

    if (column_o) begin
      addr_o[4:1] <= addr_o[4:1] + 4'd1;
      if (writing_q ? high_half : &addr_o[4:1]) pending_q <= 1'b0;
    end

    low_reads_q  <= {low_reads_q[2:0], read_o && !high_half};
    high_reads_q <= {high_reads_q[2:0], read_o && high_half};
    if (low_reads_q[3]) low_half_q <= dq_i;
    if (high_reads_q[3]) rdata_o <= {dq_i, low_half_q};

    // An ack lasts two ticks from an even one. A write has it at once.
    acks_q <= acks_q >> 1 | (accept && write_i ? 7'b0000011 : '0)
        | (read_o && high_half ? (shared_bank_q ? 7'b1100000 : 7'b0110000) : '0);

    if (rst_i) {pending_q, serving_q, acks_q} <= '0;
  end
endmodule
