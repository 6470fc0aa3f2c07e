`include "clocked.svh"

// The CD-ROM² interface unit, with the Super System Card's RAM and the Arcade Card.
//
// The parts are clocked by `wake`, which is high only when something can change. A part asks for
// the present clock with `working_o`, and for the start of each slot with `timing_o`.
module cd_unit (
    input  logic               clk_i,
    input  logic               rst_i,
    input  logic               resting_i,        // the reset has done its work, and needs no clock
    input  logic               super_ram_i,      // banks $68-$7F and the identity bytes
    input  logic               arcade_i,
    // Console bus. Address and data stay for two clocks after the strobe.
    input  logic               strobe_i,
    input  logic               write_i,
    input  logic        [20:0] addr_i,
    input  logic        [ 7:0] wdata_i,
    output logic        [ 7:0] rdata_o,          // $FF for what is not the unit's
    output logic               irq_o,
    output logic               mem_select_o,     // during the strobe: outside memory answers
    output logic        [21:0] mem_addr_o,       // Arcade RAM from 0, banks $68-$87 from 200000
    // SCSI bus, active high
    output logic               scsi_sel_o,
    output logic               scsi_ack_o,
    output logic               scsi_reset_o,
    output logic        [ 7:0] scsi_data_o,
    input  logic               scsi_bsy_i,
    input  logic               scsi_req_i,
    input  logic               scsi_msg_i,
    input  logic               scsi_cd_i,
    input  logic               scsi_io_i,
    input  logic        [ 7:0] scsi_data_i,
    // Sound from the drive, held from one sample_i to the next
    input  logic               sample_i,
    input  logic signed [15:0] left_i,
    input  logic signed [15:0] right_i,
    input  logic               emphasis_i,
    input  logic               subcode_valid_i,  // with sample_i: a new byte
    input  logic        [ 7:0] subcode_i,
    // Sound to the mixer
    output logic signed [15:0] cd_left_o,
    output logic signed [15:0] cd_right_o,
    output logic signed [15:0] adpcm_o,
    // The helper's port to backup RAM, as in cd_backup_ram
    input  logic               save_access_i,
    input  logic               save_write_i,
    input  logic        [10:0] save_addr_i,
    input  logic        [ 7:0] save_wdata_i,
    output logic        [ 7:0] save_rdata_o,
    output logic               save_changed_o
);
  localparam logic [7:0] NOBODY = 8'hFF;

  logic [12:0] offset;
  assign offset = addr_i[12:0];

  // When the parts are clocked
  localparam cd_pkg::slot_phase_t NEVER = '1;
  logic working `KEPT;
  cd_pkg::slot_phase_t waking_phase `KEPT;
  cd_pkg::slot_phase_t phase;
  cd_pkg::access_t access;
  logic scsi_working, adpcm_working, backup_working, arcade_working;
  logic scsi_timing, latches_timing, adpcm_timing;
  logic slot, wake;

  assign working = scsi_working || adpcm_working || backup_working || arcade_working ||
      sample_i || save_access_i || rst_i && !resting_i;
  assign waking_phase = scsi_timing || latches_timing || adpcm_timing ? '0 : NEVER;
  assign slot = phase == 0;
  assign wake = access != 0 || working || phase == waking_phase;

  logic [20:0] arcade_addr;
  logic [1:0] arcade_port;
  logic in_registers, in_backup_ram;
  cd_bus bus (
      .clk_i,
      .rst_i,
      .super_ram_i,
      .arcade_i,
      .strobe_i,
      .write_i,
      .addr_i,
      .arcade_port_o  (arcade_port),
      .arcade_addr_i  (arcade_addr),
      .mem_select_o,
      .mem_addr_o,
      .in_registers_o (in_registers),
      .in_backup_ram_o(in_backup_ram),
      .access_o       (access),
      .phase_o        (phase)
  );

  // The parts
  cd_pkg::scsi_lines_t lines;
  logic data_flag, status_flag, dma_ready, dma_byte;

  assign lines = {scsi_bsy_i, scsi_req_i, scsi_msg_i, scsi_cd_i, scsi_io_i};

  logic manual_ack;
  cd_scsi scsi (
      .clk_i,
      .rst_i,
      .wake_i       (wake),
      .working_o    (scsi_working),
      .timing_o     (scsi_timing),
      .slot_i       (slot),
      .read_i       (access.read),
      .write_i      (access.write),
      .offset_i     (offset),
      .wdata_i,
      .manual_ack_i (manual_ack),
      .dma_ready_i  (dma_ready),
      .dma_byte_o   (dma_byte),
      .data_flag_o  (data_flag),
      .status_flag_o(status_flag),
      .lines_i      (lines),
      .sel_o        (scsi_sel_o),
      .ack_o        (scsi_ack_o),
      .reset_o      (scsi_reset_o),
      .data_o       (scsi_data_o)
  );

  logic [15:0] pcm;
  logic [ 7:0] subcode;
  logic pcm_side, subcode_flag;
  cd_latches latches (
      .clk_i,
      .rst_i,
      .wake_i        (wake),
      .timing_o      (latches_timing),
      .slot_i        (slot),
      .read_i        (access.read),
      .write_i       (access.write),
      .offset_i      (offset),
      .sample_i,
      .left_i,
      .right_i,
      .subcode_valid_i,
      .subcode_i,
      .pcm_o         (pcm),
      .pcm_side_o    (pcm_side),
      .subcode_o     (subcode),
      .subcode_flag_o(subcode_flag)
  );

  logic [7:0] adpcm_rdata;
  logic signed [15:0] adpcm_level;
  logic end_flag, half_flag;
  adpcm adpcm (
      .clk_i,
      .rst_i,
      .wake_i     (wake),
      .working_o  (adpcm_working),
      .phase_i    (phase),
      .timing_o   (adpcm_timing),
      .read_i     (access.read),
      .write_i    (access.write),
      .offset_i   (offset),
      .wdata_i,
      .rdata_o    (adpcm_rdata),
      .end_flag_o (end_flag),
      .half_flag_o(half_flag),
      .data_flag_i(data_flag),
      .dma_ready_o(dma_ready),
      .dma_byte_i (dma_byte),
      .dma_data_i (scsi_data_i),
      .level_o    (adpcm_level)
  );

  logic signed [15:0] flat_left, flat_right;
  cd_deemphasis left_deemphasis (
      .clk_i,
      .rst_i,
      .wake_i (wake),
      .sample_i,
      .emphasis_i,
      .level_i(left_i),
      .level_o(flat_left)
  );
  cd_deemphasis right_deemphasis (
      .clk_i,
      .rst_i,
      .wake_i (wake),
      .sample_i,
      .emphasis_i,
      .level_i(right_i),
      .level_o(flat_right)
  );

  logic [7:0] fader_control;
  cd_fader fader (
      .clk_i,
      .rst_i,
      .wake_i   (wake),
      .slot_i   (slot),
      .write_i  (access.write),
      .offset_i (offset),
      .wdata_i,
      .control_o(fader_control),
      .sample_i,
      .left_i   (flat_left),
      .right_i  (flat_right),
      .adpcm_i  (adpcm_level),
      .left_o   (cd_left_o),
      .right_o  (cd_right_o),
      .adpcm_o
  );

  logic [7:0] backup_rdata;
  logic backup_unlocked_q;
  cd_backup_ram backup_ram (
      .clk_i,
      .wake_i    (wake),
      .working_o (backup_working),
      .access_i  (access.backup),
      .unlocked_i(backup_unlocked_q),
      .write_i,
      .addr_i    (offset[10:0]),
      .wdata_i,
      .rdata_o   (backup_rdata),
      .save_access_i,
      .save_write_i,
      .save_addr_i,
      .save_wdata_i,
      .save_rdata_o,
      .save_changed_o
  );

  logic [7:0] arcade_rdata;
  arcade_card arcade (
      .clk_i,
      .rst_i,
      .wake_i       (wake),
      .working_o    (arcade_working),
      .write_i      (access.write),
      .data_access_i(access.arcade_data),
      .port_i       (arcade_port),
      .offset_i     (offset),
      .wdata_i,
      .rdata_o      (arcade_rdata),
      .mem_addr_o   (arcade_addr)
  );

  // Interrupts, the backup RAM lock, and what the processor reads
  logic [7:0] enables_q, rdata_q;
  logic [6:2] flags;

  assign flags = {data_flag, status_flag, subcode_flag, end_flag, half_flag};
  assign irq_o = |(flags & enables_q[6:2]);
  assign manual_ack = enables_q[7];

  // The same four bytes announce RAM built into the console and RAM on the card.
  function automatic logic [7:0] identity(input logic [1:0] index);
    identity = 8'(32'h0355AA00 >> {index, 3'b0});
  endfunction

  `ALWAYS_FF_IF(clk_i, wake) begin
    if (rst_i) begin
      enables_q <= '0;
      backup_unlocked_q <= 0;
    end else if (access.write) begin
      if (offset == cd_regs::CD_IRQ_ENABLE) enables_q <= wdata_i;
      if (offset == cd_regs::CD_BACKUP_UNLOCK) backup_unlocked_q <= wdata_i[7];
    end else if (access.read) begin
      if (offset == cd_regs::CD_FLAGS) backup_unlocked_q <= 0;
      case (offset)
        cd_regs::CD_BUS: rdata_q <= {lines, 3'b0};
        cd_regs::CD_DATA, cd_regs::CD_DATA_AUTO_ACK:
        rdata_q <= lines.io ? scsi_data_i : scsi_data_o;
        cd_regs::CD_IRQ_ENABLE: rdata_q <= enables_q;
        cd_regs::CD_FLAGS: rdata_q <= {1'b0, flags, pcm_side, 1'b0};
        cd_regs::CD_DRIVE_RESET: rdata_q <= {6'b0, scsi_reset_o, 1'b0};
        cd_regs::CD_PCM_LOW: rdata_q <= pcm[7:0];
        cd_regs::CD_PCM_HIGH: rdata_q <= pcm[15:8];
        cd_regs::CD_SUBCODE: rdata_q <= subcode;
        cd_regs::CD_FADER: rdata_q <= fader_control;
        default: begin
          if (offset[12:4] == cd_regs::ADPCM_DATA[12:4]) rdata_q <= adpcm_rdata;
          else if (super_ram_i && offset[12:3] == cd_regs::CD_ID_CARD[12:3])
            rdata_q <= identity(offset[1:0]);
          else rdata_q <= arcade_i ? arcade_rdata : NOBODY;
        end
      endcase
    end
  end

  assign rdata_o = in_registers ? rdata_q :
      in_backup_ram && backup_unlocked_q ? backup_rdata : NOBODY;
endmodule
