`include "clocked.svh"

// The helper computer: a RISC-V core on its own clock, and its devices on the master clock so
// that they run on while it sleeps. helper_clk_i is a whole multiple of clk_i, in phase with it.
module helper (
    input  logic clk_i,
    input  logic helper_clk_i,
    input  logic rst_i,
    output logic awake_o,  // see helper_core
    output logic busy_o,   // awake, or the SD, serial or flash lines are in use

    // On helper_clk_i; see helper_core.
    output logic        mem_request_o,
    output logic        mem_write_o,
    output logic [24:2] mem_addr_o,
    output logic [31:0] mem_wdata_o,
    output logic [ 3:0] mem_bytes_o,
    input  logic        mem_ack_i,
    input  logic [31:0] mem_rdata_i,

    output logic       sd_clk_o,
    output logic       sd_cmd_o,
    output logic       sd_cmd_drive_o,
    input  logic       sd_cmd_i,
    output logic [3:0] sd_dat_o,
    output logic       sd_dat_drive_o,
    input  logic [3:0] sd_dat_i,
    output logic       uart_tx_o,
    input  logic       uart_rx_i,
    output logic       flash_select_o,
    output logic       flash_sck_o,
    output logic       flash_mosi_o,
    input  logic       flash_miso_i,
    output logic       i2c_scl_o,       // 0 pulls the line low
    output logic       i2c_sda_o,
    input  logic       i2c_scl_i,
    input  logic       i2c_sda_i,
    output logic [7:0] leds_o,
    output logic       dvi_o,           // these two are the user's settings, for the board to obey
    output logic       composite_o,

    // See helper_control.
    output helper_pkg::console_mode_t mode_o,
    output logic        resting_o,
    output logic [ 8:0] card_banks_o,
    input  logic [ 8:0] buttons_i,
    output logic [ 7:0] held_buttons_o,
    output logic        pads_taken_o,
    output logic        ram_request_o,
    input  logic        ram_reply_i,
    output logic        ram_write_o,
    output logic [14:0] ram_addr_o,
    output logic [ 7:0] ram_wdata_o,
    input  logic [ 7:0] ram_rdata_i,

    // The console's picture, the same with the overlay, and the menu's sound.
    input  logic       dot_i,
    input  logic [8:0] color_i,
    input  logic       mono_i,
    input  logic [1:0] dot_clock_i,
    input  logic       hsync_i,
    input  logic       vsync_i,
    input  logic       visible_i,
    output logic       dot_o,
    output logic [8:0] color_o,
    output logic       mono_o,
    output logic [1:0] dot_clock_o,
    output logic       hsync_o,
    output logic       vsync_o,
    output logic       visible_o,
    output logic signed [8:0] tone_o,

    output logic        save_access_o,
    output logic        save_write_o,
    output logic [10:0] save_addr_o,
    output logic [ 7:0] save_wdata_o,
    input  logic [ 7:0] save_rdata_i,
    input  logic        save_changed_i,

    // The drive's cable.
    input  logic        scsi_sel_i,
    input  logic        scsi_ack_i,
    input  logic        scsi_reset_i,
    input  logic [ 7:0] scsi_data_i,
    output logic        scsi_bsy_o,
    output logic        scsi_req_o,
    output logic        scsi_msg_o,
    output logic        scsi_cd_o,
    output logic        scsi_io_o,
    output logic [ 7:0] scsi_data_o,
    output logic        sample_o,
    output logic [15:0] left_o,
    output logic [15:0] right_o,
    output logic        emphasis_o,
    output logic        subcode_valid_o,
    output logic [ 7:0] subcode_o
);
  localparam logic [3:0] SYSTEM = helper_regs::HELPER_SYSTEM_BASE[19:16];
  localparam logic [3:0] SD = helper_regs::HELPER_SD_BASE[19:16];
  localparam logic [3:0] DRIVE = helper_regs::HELPER_DRIVE_BASE[19:16];
  localparam logic [3:0] UART = helper_regs::HELPER_UART_BASE[19:16];
  localparam logic [3:0] STREAM = helper_regs::HELPER_STREAM_BASE[19:16];
  localparam logic [3:0] RANGE = helper_regs::HELPER_RANGE_BASE[19:16];
  localparam logic [3:0] BACKUP = helper_regs::HELPER_BACKUP_BASE[19:16];
  localparam logic [3:0] CONTROL = helper_regs::HELPER_CONTROL_BASE[19:16];
  localparam logic [3:0] PANEL = helper_regs::HELPER_PANEL_BASE[19:16];
  localparam logic [3:0] FLASH = helper_regs::HELPER_FLASH_BASE[19:16];
  localparam logic [3:0] OVERLAY = helper_regs::HELPER_OVERLAY_BASE[19:16];

  logic rst, irq, request, reply_q, write;
  logic [19:2] addr;
  logic [3:0] bytes;
  logic [31:0] wdata, rdata, system_rdata, sd_rdata, drive_rdata, stream_rdata, flash_rdata;
  logic [15:0] uart_rdata;
  logic [31:0] range_rdata;
  logic range_busy;
  logic [9:0] control_rdata;
  logic [1:0] panel_rdata;

  helper_core core (
      .clk_i       (helper_clk_i),
      .rst_i       (rst),
      .irq_i       (irq),
      .awake_o,
      .mem_request_o,
      .mem_write_o,
      .mem_addr_o,
      .mem_wdata_o,
      .mem_bytes_o,
      .mem_ack_i,
      .mem_rdata_i,
      .io_request_o(request),
      .io_reply_i  (reply_q),
      .io_write_o  (write),
      .io_addr_o   (addr),
      .io_wdata_o  (wdata),
      .io_bytes_o  (bytes),
      .io_rdata_i  (rdata)
  );

  logic access, attention, tick, dma_access, lines_in_use `KEPT;
  logic sd_active, sd_done, uart_busy, uart_received, flash_busy, overlay_busy;
  logic buttons_changed, control_busy `KEPT;
  logic [3:0] device;
  logic [7:0] offset;
  assign device = addr[19:16];
  assign offset = {addr[7:2], 2'b00};
  assign access = request != reply_q && !dma_access && !(flash_busy && device == FLASH);
  assign lines_in_use = sd_active || uart_busy || flash_busy;
  assign busy_o = awake_o || lines_in_use;

  // An access or an event clocks every device, and the four that work for long stretches are also
  // clocked alone. While all are idle, the simulator tests only `working` and `attention`.
  logic called `KEPT, sd_working `KEPT, working `KEPT;
  logic enable, sd_enable, uart_enable, overlay_enable, range_enable;
  assign called = request != reply_q || sd_done || uart_received || buttons_changed
      || save_changed_i || flash_busy || control_busy || rst;
  assign sd_working = called || sd_active;
  assign working = sd_working || uart_busy || overlay_busy || range_busy;
  assign enable = attention || working && called;
  assign sd_enable = attention || working && sd_working;
  assign uart_enable = attention || working && (called || uart_busy);
  assign overlay_enable = attention || working && (called || overlay_busy);
  assign range_enable = attention || working && (called || range_busy);

  `ALWAYS_FF_IF(clk_i, enable) begin
    if (access || rst) reply_q <= request;
  end

  assign rdata = device == SYSTEM ? system_rdata
               : device == SD     ? sd_rdata
               : device == DRIVE  ? drive_rdata
               : device == UART   ? 32'(uart_rdata)
               : device == RANGE  ? range_rdata
               : device == STREAM ? stream_rdata
               : device == CONTROL ? 32'(control_rdata)
               : device == PANEL  ? 32'(panel_rdata)
               : device == FLASH  ? flash_rdata
               : 32'(save_rdata_i);

  assign save_access_o = access && device == BACKUP;
  assign save_write_o = write;
  assign save_addr_o = addr[12:2];
  assign save_wdata_o = wdata[7:0];

  logic drive_irq, overlay_wanted;

  helper_system system (
      .clk_i,
      .power_rst_i(rst_i),
      .wake_i     (!uart_rx_i),
      .attention_o(attention),
      .enable_i   (enable),
      .tick_o     (tick),
      .rst_o      (rst),
      .access_i   (access && device == SYSTEM),
      .write_i    (write),
      .addr_i     (offset),
      .wdata_i    (wdata),
      .rdata_o    (system_rdata),
      .events_i   ({uart_received, buttons_changed, save_changed_i, sd_done}),
      .drive_irq_i(drive_irq),
      .irq_o      (irq)
  );

  helper_control control (
      .clk_i,
      .rst_i            (rst),
      .enable_i         (enable),
      .tick_i           (tick),
      .busy_o           (control_busy),
      .access_i         (access && device == CONTROL),
      .write_i          (write),
      .addr_i           (offset),
      .wdata_i          (wdata[23:0]),
      .rdata_o          (control_rdata),
      .buttons_changed_o(buttons_changed),
      .*
  );

  helper_panel panel (
      .clk_i,
      .rst_i    (rst),
      .enable_i (enable),
      .tick_i   (tick),
      .access_i (access && device == PANEL),
      .write_i  (write),
      .addr_i   (offset),
      .wdata_i  (wdata[23:0]),
      .rdata_o  (panel_rdata),
      .overlay_o(overlay_wanted),
      .*
  );

  overlay overlay (
      .clk_i,
      .rst_i    (rst),
      .enable_i (overlay_enable),
      .busy_o   (overlay_busy),
      .write_i  (access && write && device == OVERLAY),
      .addr_i   (addr[13:2]),
      .wdata_i  (wdata),
      .wanted_i (overlay_wanted),
      .running_i(mode_o.run),
      .*
  );

  helper_uart uart (
      .clk_i,
      .rst_i     (rst),
      .enable_i  (uart_enable),
      .access_i  (access && device == UART),
      .write_i   (write),
      .addr_i    (offset),
      .wdata_i   (wdata[15:0]),
      .rdata_o   (uart_rdata),
      .busy_o    (uart_busy),
      .received_o(uart_received),
      .tx_o      (uart_tx_o),
      .rx_i      (uart_rx_i)
  );

  helper_flash flash (
      .clk_i,
      .rst_i   (rst),
      .enable_i(enable),
      .access_i(access && device == FLASH),
      .write_i (write),
      .addr_i  (offset),
      .wdata_i (wdata),
      .rdata_o (flash_rdata),
      .busy_o  (flash_busy),
      .select_o(flash_select_o),
      .sck_o   (flash_sck_o),
      .mosi_o  (flash_mosi_o),
      .miso_i  (flash_miso_i)
  );

  helper_range_decoder range_decoder (
      .clk_i,
      .rst_i   (rst),
      .enable_i(range_enable),
      .access_i(access && device == RANGE),
      .write_i (write),
      .addr_i  (offset),
      .wdata_i (wdata),
      .rdata_o (range_rdata),
      .busy_o  (range_busy)
  );

  logic dma_write;
  logic [15:0] dma_addr;
  logic [7:0] dma_wdata;

  sd_host sd (
      .clk_i,
      .rst_i       (rst),
      .enable_i    (sd_enable),
      .access_i    (access && device == SD),
      .write_i     (write),
      .addr_i      (offset),
      .wdata_i     (wdata),
      .rdata_o     (sd_rdata),
      .active_o    (sd_active),
      .done_o      (sd_done),
      .dma_access_o(dma_access),
      .dma_write_o (dma_write),
      .dma_addr_o  (dma_addr),
      .dma_wdata_o (dma_wdata),
      .dma_rdata_i (stream_rdata),
      .sd_clk_o,
      .sd_cmd_o,
      .sd_cmd_drive_o,
      .sd_cmd_i,
      .sd_dat_o,
      .sd_dat_drive_o,
      .sd_dat_i
  );

  logic drive_read;
  logic [15:2] drive_addr;
  logic [31:0] drive_stream;

  stream_ram stream (
      .clk_i,
      .enable_i     (sd_enable),
      .access_i     (dma_access || (access && device == STREAM)),
      .write_bytes_i(dma_access ? 4'(dma_write) << dma_addr[1:0] : write ? bytes : 4'h0),
      .addr_i       (dma_access ? dma_addr[15:2] : addr[15:2]),
      .wdata_i      (dma_access ? {4{dma_wdata}} : wdata),
      .rdata_o      (stream_rdata),
      .drive_read_i (drive_read),
      .drive_addr_i (drive_addr),
      .drive_rdata_o(drive_stream)
  );

  drive_port drive (
      .clk_i,
      .rst_i         (rst),
      .restart_i     (control_busy),
      .reg_access_i  (access && device == DRIVE),
      .reg_write_i   (write),
      .reg_addr_i    (offset),
      .reg_wdata_i   (wdata),
      .reg_rdata_o   (drive_rdata),
      .irq_o         (drive_irq),
      .stream_read_o (drive_read),
      .stream_addr_o (drive_addr),
      .stream_rdata_i(drive_stream),
      .scsi_sel_i,
      .scsi_ack_i,
      .scsi_reset_i,
      .scsi_data_i,
      .scsi_bsy_o,
      .scsi_req_o,
      .scsi_msg_o,
      .scsi_cd_o,
      .scsi_io_o,
      .scsi_data_o,
      .sample_o,
      .left_o,
      .right_o,
      .emphasis_o,
      .subcode_valid_o,
      .subcode_o
  );
endmodule
