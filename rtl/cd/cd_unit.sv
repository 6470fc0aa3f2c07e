`include "clocked.svh"

// The CD-ROM² interface unit, with the Super System Card's RAM and the Arcade Card.
//
// Every part is clocked by `wake`, which is high only when something can change. A part that
// has work left for the next clock asks for it with `working_o`.
module cd_unit (
    input  logic               clk_i,
    input  logic               rst_i,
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
  localparam logic [7:0] CD_RAM_BANKS = 8;
  localparam logic [7:0] NOBODY = 8'hFF;

  // Address decoding
  logic [ 7:0] bank;
  logic [12:0] offset;
  logic in_registers, in_backup_ram, in_work_ram, in_arcade_ram;
  logic io_read, io_write;
  logic [20:0] arcade_addr;

  assign {bank, offset} = addr_i;
  assign in_registers = bank == pce_regs::BANK_IO && offset[12:10] == cd_regs::CD_BUS[12:10];
  assign in_backup_ram = bank == cd_regs::BANK_BACKUP_RAM && offset[12:11] == 0;
  assign in_work_ram = bank < cd_regs::BANK_CD_RAM + CD_RAM_BANKS &&
      bank >= (super_ram_i ? cd_regs::BANK_SUPER_RAM : cd_regs::BANK_CD_RAM);
  assign io_read = strobe_i && in_registers && !write_i;
  assign io_write = strobe_i && in_registers && write_i;

  assign mem_select_o = in_work_ram || in_arcade_ram;
  assign mem_addr_o = in_arcade_ram ? {1'b0, arcade_addr} :
      {4'b1000, 5'(bank - cd_regs::BANK_SUPER_RAM), offset};

  // The unit keeps time in slots of 1.72 us; docs/cd-unit.md derives the figure.
  localparam int SLOT_CLOCKS = 37;
  cd_pkg::slot_phase_t phase_q;
  logic slot, wake;
  logic scsi_working, adpcm_working, backup_working, arcade_working;

  always_ff @(posedge clk_i) begin
    phase_q <= rst_i || phase_q == 6'(SLOT_CLOCKS - 1) ? '0 : phase_q + 1;
  end

  assign slot = phase_q == 0;
  assign wake = rst_i || slot || sample_i || save_access_i ||
      strobe_i && (in_registers || in_backup_ram || in_arcade_ram) ||
      scsi_working || adpcm_working || backup_working || arcade_working;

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
      .slot_i       (slot),
      .read_i       (io_read),
      .write_i      (io_write),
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
      .slot_i        (slot),
      .read_i        (io_read),
      .write_i       (io_write),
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
      .wake_i      (wake),
      .working_o   (adpcm_working),
      .phase_i     (phase_q),
      .read_i      (io_read),
      .write_i     (io_write),
      .offset_i    (offset),
      .wdata_i,
      .rdata_o     (adpcm_rdata),
      .end_flag_o  (end_flag),
      .half_flag_o (half_flag),
      .data_flag_i (data_flag),
      .dma_ready_o (dma_ready),
      .dma_byte_i  (dma_byte),
      .dma_data_i  (scsi_data_i),
      .level_o     (adpcm_level)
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
      .write_i  (io_write),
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
      .wake_i   (wake),
      .working_o(backup_working),
      .access_i (strobe_i && in_backup_ram && backup_unlocked_q),
      .write_i,
      .addr_i   (offset[10:0]),
      .wdata_i,
      .rdata_o  (backup_rdata),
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
      .wake_i      (wake),
      .working_o   (arcade_working),
      .fitted_i    (arcade_i),
      .strobe_i,
      .write_i,
      .addr_i,
      .wdata_i,
      .rdata_o     (arcade_rdata),
      .mem_select_o(in_arcade_ram),
      .mem_addr_o  (arcade_addr)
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
      rdata_q <= '0;
      backup_unlocked_q <= 0;
    end else if (io_write) begin
      if (offset == cd_regs::CD_IRQ_ENABLE) enables_q <= wdata_i;
      if (offset == cd_regs::CD_BACKUP_UNLOCK) backup_unlocked_q <= wdata_i[7];
    end else if (io_read) begin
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
          else if (offset[12:3] != cd_regs::CD_ID_CARD[12:3]) rdata_q <= arcade_rdata;
          else rdata_q <= super_ram_i ? identity(offset[1:0]) : NOBODY;
        end
      endcase
    end
  end

  assign rdata_o = in_registers ? rdata_q :
      in_backup_ram && backup_unlocked_q ? backup_rdata : NOBODY;
endmodule
