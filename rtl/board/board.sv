// Rondo with all that a board adds to the SoC, but for the PLLs and pin cells of one FPGA family.
module board (
    input logic clk_i,         // 21.477 MHz
    input logic helper_clk_i,  // twice that, in phase
    input logic sdram_clk_i,   // four times, in phase
    input logic pixel_clk_i,   // see hdmi
    input logic serial_clk_i,
    input logic locked_i,

    // See sdram_controller.
    output logic [ 2:0] sdram_command_o,
    output logic [ 1:0] sdram_bank_o,
    output logic [12:0] sdram_a_o,
    output logic [ 1:0] sdram_dqm_o,
    output logic [15:0] sdram_dq_o,
    output logic        sdram_dq_drive_o,
    input  logic [15:0] sdram_dq_i,

    output logic [3:0][1:0] tmds_o,
    output logic [3:0]      jack_left_o,
    output logic [3:0]      jack_right_o,

    // See board_pads.
    input  logic [6:0] keys_i,
    output logic       pad_sel_o,
    output logic       pad_clr_o,
    input  logic [3:0] pad_data_i,
    output logic       snes_latch_o,
    output logic       snes_clock_o,
    input  logic       snes_data_i,

    // See rondo_soc. The serial and I2C inputs may be asynchronous.
    output logic       sd_clk_o,
    output logic       sd_cmd_o,
    output logic       sd_cmd_drive_o,
    input  logic       sd_cmd_i,
    output logic [3:0] sd_dat_o,
    output logic       sd_dat_drive_o,
    input  logic [3:0] sd_dat_i,
    output logic       flash_select_o,
    output logic       flash_sck_o,
    output logic       flash_mosi_o,
    input  logic       flash_miso_i,
    output logic       uart_tx_o,
    input  logic       uart_rx_i,
    output logic       i2c_scl_o,
    output logic       i2c_sda_o,
    input  logic       i2c_scl_i,
    input  logic       i2c_sda_i,
    output logic [7:0] leds_o
);
  logic power_rst, soc_rst, booting;

  board_reset reset (
      .clk_i,
      .locked_i,
      .booting_i  (booting),
      .power_rst_o(power_rst),
      .soc_rst_o  (soc_rst)
  );

  logic uart_rx, i2c_scl, i2c_sda;

  synchronizer #(
      .WIDTH(3)
  ) slow_lines (
      .clk_i,
      .level_i({uart_rx_i, i2c_scl_i, i2c_sda_i}),
      .level_o({uart_rx, i2c_scl, i2c_sda})
  );

  logic running, console_strobe, console_write;
  logic [22:0] console_addr;
  logic [7:0] console_wdata, console_rdata;

  logic helper_request, helper_write, helper_ack;
  logic [24:2] helper_addr;
  logic [31:0] helper_wdata, helper_rdata;
  logic [3:0] helper_bytes;

  logic dvi, composite, dot, mono, visible, hsync, vsync, sample, menu_button;
  logic [8:0] color;
  logic [15:0] left, right;
  logic [59:0] buttons;

  // The ports left open are for the simulator, or for a mouse.
  // verilator lint_off PINMISSING
  rondo_soc soc (
      .clk_i,
      .helper_clk_i,
      .rst_i           (soc_rst),
      .running_o       (running),
      .mem_strobe_o    (console_strobe),
      .mem_write_o     (console_write),
      .mem_addr_o      (console_addr),
      .mem_wdata_o     (console_wdata),
      .mem_rdata_i     (console_rdata),
      .helper_request_o(helper_request),
      .helper_write_o  (helper_write),
      .helper_addr_o   (helper_addr),
      .helper_wdata_o  (helper_wdata),
      .helper_bytes_o  (helper_bytes),
      .helper_ack_i    (helper_ack),
      .helper_rdata_i  (helper_rdata),
      .sd_clk_o,
      .sd_cmd_o,
      .sd_cmd_drive_o,
      .sd_cmd_i,
      .sd_dat_o,
      .sd_dat_drive_o,
      .sd_dat_i,
      .uart_tx_o,
      .uart_rx_i       (uart_rx),
      .flash_select_o,
      .flash_sck_o,
      .flash_mosi_o,
      .flash_miso_i,
      .i2c_scl_o,
      .i2c_sda_o,
      .i2c_scl_i       (i2c_scl),
      .i2c_sda_i       (i2c_sda),
      .leds_o,
      .dvi_o           (dvi),
      .composite_o     (composite),
      .buttons_i       (buttons),
      .mouse_dx_i      (8'd0),
      .mouse_dy_i      (8'd0),
      .menu_button_i   (menu_button),
      .dot_o           (dot),
      .color_o         (color),
      .mono_o          (mono),
      .visible_o       (visible),
      .hsync_o         (hsync),
      .vsync_o         (vsync),
      .sample_o        (sample),
      .left_o          (left),
      .right_o         (right)
  );
  // verilator lint_on PINMISSING

  logic memory_request, memory_ack;
  logic [31:0] memory_rdata;

  boot_rom rom (
      .clk_i           (helper_clk_i),
      .rst_i           (power_rst),
      .booting_o       (booting),
      .request_i       (helper_request),
      .write_i         (helper_write),
      .addr_i          (helper_addr),
      .ack_o           (helper_ack),
      .rdata_o         (helper_rdata),
      .memory_request_o(memory_request),
      .memory_ack_i    (memory_ack),
      .memory_rdata_i  (memory_rdata)
  );

  sdram_controller sdram (
      .clk_i,
      .helper_clk_i,
      .sdram_clk_i,
      .power_rst_i     (power_rst),
      .rst_i           (soc_rst),
      .running_i       (running),
      .console_strobe_i(console_strobe),
      .console_write_i (console_write),
      .console_addr_i  (console_addr),
      .console_wdata_i (console_wdata),
      .console_rdata_o (console_rdata),
      .helper_request_i(memory_request),
      .helper_write_i  (helper_write),
      .helper_addr_i   (helper_addr),
      .helper_wdata_i  (helper_wdata),
      .helper_bytes_i  (helper_bytes),
      .helper_ack_o    (memory_ack),
      .helper_rdata_o  (memory_rdata),
      .command_o       (sdram_command_o),
      .bank_o          (sdram_bank_o),
      .a_o             (sdram_a_o),
      .dqm_o           (sdram_dqm_o),
      .dq_o            (sdram_dq_o),
      .dq_drive_o      (sdram_dq_drive_o),
      .dq_i            (sdram_dq_i)
  );

  hdmi hdmi (
      .clk_i,
      .pixel_clk_i,
      .serial_clk_i,
      .rst_i      (soc_rst),
      .dvi_i      (dvi),
      .composite_i(composite),
      .dot_i      (dot),
      .color_i    (color),
      .mono_i     (mono),
      .visible_i  (visible),
      .hsync_i    (hsync),
      .vsync_i    (vsync),
      .sample_i   (sample),
      .left_i     (left),
      .right_i    (right),
      .bits_o     (tmds_o)
  );

  jack_dac jack_left (
      .clk_i,
      .rst_i   (soc_rst),
      .sample_i(left),
      .level_o (jack_left_o)
  );

  jack_dac jack_right (
      .clk_i,
      .rst_i   (soc_rst),
      .sample_i(right),
      .level_o (jack_right_o)
  );

  board_pads pads (
      .clk_i,
      .rst_i    (soc_rst),
      .vsync_i  (vsync),
      .keys_i,
      .pad_sel_o,
      .pad_clr_o,
      .pad_data_i,
      .snes_latch_o,
      .snes_clock_o,
      .snes_data_i,
      .buttons_o(buttons),
      .menu_o   (menu_button)
  );
endmodule
