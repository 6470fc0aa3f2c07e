`include "clocked.svh"

// The initiator's end of the SCSI bus: selection, acknowledgement, and the DATA and STATUS flags.
module cd_scsi (
    input  logic                clk_i,
    input  logic                rst_i,
    input  logic                wake_i,
    output logic                working_o,
    output logic                timing_o,
    input  logic                slot_i,
    input  logic                read_i,
    input  logic                write_i,
    input  logic [12:0]         offset_i,
    input  logic [ 7:0]         wdata_i,
    input  logic                manual_ack_i,
    input  logic                dma_ready_i,  // ADPCM RAM wants the next data byte
    output logic                dma_byte_o,   // pulse: it is on the bus, acknowledged
    output logic                data_flag_o,
    output logic                status_flag_o,
    input  cd_pkg::scsi_lines_t lines_i,
    output logic                sel_o,
    output logic                ack_o,
    output logic                reset_o,
    output logic [ 7:0]         data_o
);
  localparam logic [2:0] SEL_SLOTS = 4;  // measured: 6 to 7 us

  cd_pkg::scsi_lines_t lines_q;
  logic [2:0] sel_slots_q;
  logic reset_q, auto_ack_q;
  logic data_in;

  // Nothing on the bus tells the gap between two sectors from that between two bytes, so the
  // bytes are counted.
  logic [10:0] sector_bytes_q;

  assign data_in = lines_i.io && !lines_i.cd && !reset_o;
  assign status_flag_o = lines_i.req && lines_i.io && lines_i.cd && !reset_o;
  assign ack_o = manual_ack_i || auto_ack_q;
  assign working_o = lines_i != lines_q || dma_byte_o || reset_o != reset_q;
  assign timing_o = sel_slots_q != 0 || sel_o || dma_ready_i && data_flag_o;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    lines_q <= lines_i;
    reset_q <= reset_o;

    if (slot_i) begin
      sel_o <= sel_slots_q != 0;
      if (sel_slots_q != 0) sel_slots_q <= sel_slots_q - 1;
    end

    dma_byte_o <= 0;
    if (!data_in) begin
      sector_bytes_q <= '0;
      data_flag_o <= 0;
      auto_ack_q <= 0;
    end else if (lines_i.req) begin
      data_flag_o <= 1;
      if (read_i && offset_i == cd_regs::CD_DATA_AUTO_ACK) begin
        auto_ack_q <= 1;
      end else if (slot_i && dma_ready_i && data_flag_o && !ack_o) begin
        auto_ack_q <= 1;
        dma_byte_o <= 1;
      end
    end else if (lines_q.req) begin
      sector_bytes_q <= sector_bytes_q + 1;
      if (&sector_bytes_q) data_flag_o <= 0;
      auto_ack_q <= 0;
    end

    if (rst_i) begin
      sel_slots_q <= '0;
      sel_o <= 0;
      reset_o <= 0;
      data_o <= '0;
      sector_bytes_q <= '0;
      data_flag_o <= 0;
      auto_ack_q <= 0;
    end else if (write_i) begin
      if (offset_i == cd_regs::CD_BUS) sel_slots_q <= SEL_SLOTS;
      if (offset_i == cd_regs::CD_DATA) data_o <= wdata_i;
      if (offset_i == cd_regs::CD_DRIVE_RESET) reset_o <= wdata_i[1];
    end
  end
endmodule
