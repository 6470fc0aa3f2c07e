// Shares a 32 MB, 16-bit SDRAM between the console and the helper by a fixed timetable, so that
// the console never waits. A turn is one fast CPU cycle: 12 ticks of sdram_clk_i. It begins and
// ends with every bank closed, and no part of it depends on what the console does.
//
//   tick                    0     2   3     4      5   6      7   8   9   10     11
//   console, in bank 0      open  R/W       close
//   helper reads 1-3                  open         R   R      R   R   R   R      close
//   helper writes 1-3                 open             W      W                  close
//   helper reads bank 0                                open       R   R   close
//   helper writes bank 0                               open       W       close
//   or else a chore                                    refresh
module sdram_controller (
    input logic clk_i,
    input logic helper_clk_i,  // twice clk_i, in phase
    input logic sdram_clk_i,   // four times, in phase
    input logic power_rst_i,
    input logic rst_i,
    input logic running_i,

    // As rondo_soc describes them. The console's is read in the middle of its strobe, and its
    // data is ready a whole master clock before it is taken.
    input  logic        console_strobe_i,
    input  logic        console_write_i,
    input  logic [22:0] console_addr_i,
    input  logic [ 7:0] console_wdata_i,
    output logic [ 7:0] console_rdata_o,

    input  logic        helper_request_i,
    input  logic        helper_write_i,
    input  logic [24:2] helper_addr_i,
    input  logic [31:0] helper_wdata_i,
    input  logic [ 3:0] helper_bytes_i,
    output logic        helper_ack_o,
    output logic [31:0] helper_rdata_o,

    // Each passes through one register at its pin.
    output logic [ 2:0] command_o,   // RAS, CAS and WE, active low
    output logic [ 1:0] bank_o,
    output logic [12:0] a_o,
    output logic [ 1:0] dqm_o,
    output logic [15:0] dq_o,
    output logic        dq_drive_o,
    input  logic [15:0] dq_i
);
  typedef enum logic [2:0] {
    SET_MODE = 3'b000,
    REFRESH = 3'b001,
    CLOSE = 3'b010,
    OPEN = 3'b011,
    WRITE = 3'b100,
    READ = 3'b101,
    NOTHING = 3'b111
  } command_t;

  localparam logic [12:0] MODE = 13'h0020;  // CAS latency 2, bursts of one
  localparam logic [12:0] ALL_BANKS = 13'h0400;

  logic announce, close_all, refresh, set_mode;

  sdram_turns turns (
      .clk_i,
      .power_rst_i,
      .rst_i,
      .running_i,
      .announce_o (announce),
      .close_all_o(close_all),
      .refresh_o  (refresh),
      .set_mode_o (set_mode)
  );

  // These two go by way of the helper's clock, which leaves every path from the master clock to
  // sdram_clk_i two ticks.
  logic announce_q, rst_q;
  always_ff @(posedge helper_clk_i) {announce_q, rst_q} <= {announce, power_rst_i};

  logic [2:0] announced_q;
  logic [11:0] tick_q;
  logic close_all_q, refresh_q, set_mode_q;
  logic console_reads_q, console_writes_q;
  logic [9:0] console_column_q;  // and the byte
  logic [7:0] console_wdata_q;

  always_ff @(posedge sdram_clk_i) begin
    announced_q <= {announced_q[1:0], announce_q};
    tick_q <= rst_q ? '0 : {tick_q[10:0], announced_q[1] && !announced_q[2]};

    if (tick_q[0]) begin
      {close_all_q, refresh_q, set_mode_q} <= {close_all, refresh, set_mode};
      console_reads_q <= console_strobe_i && !console_write_i;
      console_writes_q <= console_strobe_i && console_write_i;
      console_column_q <= console_addr_i[9:0];
      console_wdata_q <= console_wdata_i;
    end
    if (tick_q[6] && console_reads_q) console_rdata_o <= dq_i[8*console_column_q[0]+:8];
  end

  logic helper_opens, helper_column, helper_reads, helper_writes, helper_closes;
  logic [24:1] helper_addr;
  logic [15:0] helper_dq;
  logic [1:0] helper_bytes;

  sdram_helper_port helper (
      .clk_i    (sdram_clk_i),
      .rst_i    (rst_q),
      .tick_i   (tick_q[11:1]),
      .free_i   (!(close_all_q || refresh_q || set_mode_q)),
      .request_i(helper_request_i),
      .write_i  (helper_write_i),
      .addr_i   (helper_addr_i),
      .wdata_i  (helper_wdata_i),
      .bytes_i  (helper_bytes_i),
      .ack_o    (helper_ack_o),
      .rdata_o  (helper_rdata_o),
      .open_o   (helper_opens),
      .column_o (helper_column),
      .read_o   (helper_reads),
      .write_o  (helper_writes),
      .close_o  (helper_closes),
      .addr_o   (helper_addr),
      .dq_o     (helper_dq),
      .bytes_o  (helper_bytes),
      .dq_i
  );

  logic console_opens, console_reads, console_writes, console_closes;
  logic closes_all, refreshes, sets_mode;
  assign console_opens = tick_q[0] && console_strobe_i;
  assign console_reads = tick_q[2] && console_reads_q;
  assign console_writes = tick_q[2] && console_writes_q;
  assign console_closes = tick_q[4] && (console_reads_q || console_writes_q);
  assign {closes_all, refreshes, sets_mode} = {3{tick_q[6]}} & {close_all_q, refresh_q, set_mode_q};

  // No two commands share a tick, so they and their addresses are merged in few levels of logic.
  function automatic logic [2:0] when(input logic due, input command_t command);
    when = due ? command : NOTHING;
  endfunction

  assign command_o = when(console_opens || helper_opens, OPEN)
      & when(console_reads || helper_reads, READ) & when(dq_drive_o, WRITE)
      & when(console_closes || helper_closes || closes_all, CLOSE)
      & when(refreshes, REFRESH) & when(sets_mode, SET_MODE);

  assign bank_o = tick_q[0] || tick_q[2] || tick_q[4] || sets_mode ? '0 : helper_addr[24:23];
  assign a_o = {13{tick_q[0]}} & console_addr_i[22:10] | {13{tick_q[2]}} & 13'(console_column_q[9:1])
      | {13{helper_opens}} & helper_addr[22:10] | {13{helper_column}} & 13'(helper_addr[9:1])
      | {13{sets_mode}} & MODE | {13{closes_all}} & ALL_BANKS;

  assign dq_drive_o = console_writes || helper_writes;
  assign dq_o = tick_q[2] ? {2{console_wdata_q}} : helper_dq;
  assign dqm_o = console_writes ? (console_column_q[0] ? 2'b01 : 2'b10)
               : helper_writes ? ~helper_bytes : 2'b00;
endmodule
