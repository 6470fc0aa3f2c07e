`include "clocked.svh"

// An SD host for the four-bit bus, with DMA to and from stream RAM. A read can keep any run of
// bytes from the blocks, so that a disc sector lands in place wherever it lies in its file.
module sd_host (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i, access_i and active_o

    input  logic        access_i,
    input  logic        write_i,
    input  logic [ 7:0] addr_i,
    input  logic [31:0] wdata_i,
    output logic [31:0] rdata_o,
    output logic        active_o,
    output logic        done_o,    // pulse, within active_o

    output logic        dma_access_o,  // pulse, never refused
    output logic        dma_write_o,
    output logic [15:0] dma_addr_o,
    output logic [ 7:0] dma_wdata_o,
    input  logic [31:0] dma_rdata_i,

    output logic       sd_clk_o,
    output logic       sd_cmd_o,
    output logic       sd_cmd_drive_o,
    input  logic       sd_cmd_i,
    output logic [3:0] sd_dat_o,
    output logic       sd_dat_drive_o,
    input  logic [3:0] sd_dat_i
);
  typedef enum logic [2:0] {
    IDLE,
    START,
    COMMAND,
    DATA,
    DONE
  } state_t;

  state_t state_q;
  helper_pkg::sd_request_t request_q;
  logic [31:0] argument_q;
  logic [15:0] length_q;
  logic [8:0] skip_q;
  logic [4:0] divider_q;
  logic [7:0] fetched_q;
  logic [1:0] fetch_lane_q;
  logic fetching_q, no_data_q, bad_data_q;

  logic command_busy, data_busy, no_reply, bad_reply, timed_out, corrupt, byte_read, byte_wanted;
  logic [119:0] reply;

  // The clock runs only while there is work, and always stops low. Inputs are sampled as it
  // falls, almost a whole period after the card drove them.
  logic toggle, step, replied;
  assign toggle = (command_busy || data_busy) && (request_q.fast_clock || &divider_q);
  assign step = toggle && sd_clk_o;
  assign replied = state_q == COMMAND && !command_busy;

  sd_command command (
      .clk_i,
      .rst_i,
      .enable_i,
      .step_i       (step),
      .start_i      (state_q == START),
      .clocks_only_i(request_q.clocks_only),
      .index_i      (request_q.index),
      .argument_i   (argument_q),
      .reply_short_i(request_q.reply_short),
      .reply_long_i (request_q.reply_long),
      .busy_o       (command_busy),
      .no_reply_o   (no_reply),
      .bad_reply_o  (bad_reply),
      .reply_o      (reply),
      .cmd_o        (sd_cmd_o),
      .cmd_drive_o  (sd_cmd_drive_o),
      .cmd_i        (sd_cmd_i)
  );

  // A block can begin before the reply has ended, so a read listens from the start.
  sd_data data (
      .clk_i,
      .rst_i,
      .enable_i,
      .step_i       (step),
      .start_read_i (state_q == START && request_q.then_read),
      .start_write_i(replied && request_q.then_write),
      .start_wait_i (replied && request_q.then_wait),
      .cancel_i     (replied && no_reply),
      .wants_more_i (length_q != '0),
      .busy_o       (data_busy),
      .timed_out_o  (timed_out),
      .corrupt_o    (corrupt),
      .byte_read_o  (byte_read),
      .byte_o       (dma_wdata_o),
      .byte_wanted_o(byte_wanted),
      .byte_i       (fetched_q),
      .dat_o        (sd_dat_o),
      .dat_drive_o  (sd_dat_drive_o),
      .dat_i        (sd_dat_i)
  );

  assign active_o = state_q != IDLE;
  assign done_o = state_q == DONE;
  assign dma_write_o = byte_read && skip_q == '0 && length_q != '0;
  assign dma_access_o = dma_write_o || byte_wanted;

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    if (active_o) begin
      divider_q <= divider_q + 5'd1;
      if (toggle) sd_clk_o <= !sd_clk_o;
      else if (done_o) sd_clk_o <= 1'b0;

      if (byte_read && skip_q != '0) skip_q <= skip_q - 9'd1;
      if (dma_write_o) length_q <= length_q - 16'd1;
      if (dma_access_o) dma_addr_o <= dma_addr_o + 16'd1;
      fetching_q   <= byte_wanted;
      fetch_lane_q <= dma_addr_o[1:0];
      if (fetching_q) fetched_q <= dma_rdata_i[8*fetch_lane_q+:8];

      if (timed_out) no_data_q <= 1'b1;
      if (corrupt) bad_data_q <= 1'b1;
      case (state_q)
        START: state_q <= COMMAND;
        COMMAND: if (replied) state_q <= DATA;
        DATA: if (!data_busy) state_q <= DONE;
        default: state_q <= IDLE;
      endcase
    end

    if (access_i && write_i)
      case (addr_i)
        helper_regs::SD_ARGUMENT: argument_q <= wdata_i;
        helper_regs::SD_ADDRESS: dma_addr_o <= wdata_i[15:0];
        helper_regs::SD_SKIP: skip_q <= wdata_i[8:0];
        helper_regs::SD_LENGTH: length_q <= wdata_i[15:0];
        helper_regs::SD_COMMAND: begin
          request_q <= wdata_i[12:0];
          state_q <= START;
          {no_data_q, bad_data_q, fetching_q, divider_q} <= '0;
        end
        default: ;
      endcase
    else if (access_i) begin
      if (addr_i >= helper_regs::SD_RESPONSE) rdata_o <= 32'(reply >> 32 * addr_i[3:2]);
      else rdata_o <= 32'({bad_data_q, no_data_q, bad_reply, no_reply, active_o});
    end

    if (rst_i) begin
      state_q  <= IDLE;
      sd_clk_o <= 1'b0;
    end
  end
endmodule
