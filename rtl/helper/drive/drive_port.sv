`include "clocked.svh"

// The hardware half of the CD drive: the bus handshake, and the pace of sound and subcode.
// The firmware decides what each command means.
module drive_port (
    input logic clk_i,
    input logic rst_i,  // the helper's reset, not the console's
    // Holds the sound just before a frame's first sample. It falls as the console leaves reset, so
    // that what a program sees does not depend on how long its image took to open.
    input logic restart_i,

    input  logic        reg_access_i,  // pulse
    input  logic        reg_write_i,
    input  logic [ 7:0] reg_addr_i,
    input  logic [31:0] reg_wdata_i,
    output logic [31:0] reg_rdata_o,   // from the next clock
    output logic        irq_o,

    output logic        stream_read_o,
    output logic [15:2] stream_addr_o,
    input  logic [31:0] stream_rdata_i,  // in the next clock

    input  logic       scsi_sel_i,
    input  logic       scsi_ack_i,
    input  logic       scsi_reset_i,
    input  logic [7:0] scsi_data_i,
    output logic       scsi_bsy_o,
    output logic       scsi_req_o,
    output logic       scsi_msg_o,
    output logic       scsi_cd_o,
    output logic       scsi_io_o,
    output logic [7:0] scsi_data_o,

    output logic        sample_o,         // 44.1 kHz pulse; held high by rst_i
    output logic [15:0] left_o,
    output logic [15:0] right_o,
    output logic        emphasis_o,
    output logic        subcode_valid_o,  // with sample_o
    output logic [ 7:0] subcode_o
);

  // Waits are deadlines on this one counter, so nothing else runs while they last.
  logic [23:0] now_q, bus_due;
  logic [8:0] frames_due;
  logic alarm_q;

  always_ff @(posedge clk_i) begin : keep_time
    logic [23:0] next;
    next = now_q + 1'b1;
    now_q   <= rst_i ? '0 : next;
    alarm_q <= next == bus_due || next[8:0] == frames_due || rst_i;
  end

  logic working `KEPT;
  logic bus_working, frames_working, awake;
  assign working = bus_working || frames_working || reg_access_i;
  assign awake = working || alarm_q;

  logic write, read_events;
  assign write = reg_access_i & reg_write_i;
  assign read_events = reg_access_i & !reg_write_i & reg_addr_i == drive_regs::DRIVE_EVENTS;

  // Reading on every waking clock lets the stream RAM share the enable.
  logic frames_read;
  logic [15:2] bus_addr, frames_addr;
  assign stream_read_o = awake;
  assign stream_addr_o = frames_read ? frames_addr : bus_addr;

  logic step_done, selected, was_reset, frame_wanted;
  logic [7:0] select_id;
  logic [2:0][31:0] received;

  drive_bus bus (
      .clk_i,
      .rst_i,
      .enable_i(awake),
      .working_o(bus_working),
      .due_o(bus_due),
      .now_i(now_q),
      .write_i(write),
      .reg_addr_i,
      .reg_wdata_i,
      .clear_events_i(read_events),
      .step_done_o(step_done),
      .selected_o(selected),
      .select_id_o(select_id),
      .was_reset_o(was_reset),
      .received_o(received),
      .stream_taken_i(frames_read),
      .stream_addr_o(bus_addr),
      .stream_rdata_i,
      .sel_i(scsi_sel_i),
      .ack_i(scsi_ack_i),
      .reset_i(scsi_reset_i),
      .data_i(scsi_data_i),
      .bsy_o(scsi_bsy_o),
      .req_o(scsi_req_o),
      .msg_o(scsi_msg_o),
      .cd_o(scsi_cd_o),
      .io_o(scsi_io_o),
      .data_o(scsi_data_o)
  );

  drive_frames frames (
      .clk_i,
      .rst_i,
      .restart_i,
      .enable_i(awake),
      .working_o(frames_working),
      .due_o(frames_due),
      .now_i(now_q[8:0]),
      .write_i(write),
      .reg_addr_i,
      .reg_wdata_i,
      .clear_events_i(read_events),
      .wanted_o(frame_wanted),
      .stream_read_o(frames_read),
      .stream_addr_o(frames_addr),
      .stream_rdata_i,
      .sample_o,
      .left_o,
      .right_o,
      .emphasis_o,
      .subcode_valid_o,
      .subcode_o
  );

  logic [3:0] events;
  assign events = (step_done ? drive_regs::DRIVE_EVENT_STEP_DONE : '0)
      | (selected ? drive_regs::DRIVE_EVENT_SELECT : '0)
      | (was_reset ? drive_regs::DRIVE_EVENT_RESET : '0)
      | (frame_wanted ? drive_regs::DRIVE_EVENT_FRAME : '0);
  assign irq_o = events != '0;

  `ALWAYS_FF_IF(clk_i, awake) begin
    if (reg_access_i) begin
      case (reg_addr_i)
        drive_regs::DRIVE_EVENTS:
        reg_rdata_o <= 32'(events) | 32'(select_id) << drive_regs::DRIVE_SELECT_ID_SHIFT;
        drive_regs::DRIVE_RECEIVED: reg_rdata_o <= received[0];
        drive_regs::DRIVE_RECEIVED + 8'd4: reg_rdata_o <= received[1];
        drive_regs::DRIVE_RECEIVED + 8'd8: reg_rdata_o <= received[2];
        default: reg_rdata_o <= '0;
      endcase
    end
  end

endmodule
