// The ULX3S 85F, PCB v3.0 and v3.1. Pins are named as in the board's schematic, where it has a
// name for them; constraints/ulx3s.lpf gives their balls.
module ulx3s (
    input logic clk_25mhz,

    output logic        sdram_clk,
    output logic        sdram_cke,
    output logic        sdram_csn,
    output logic        sdram_rasn,
    output logic        sdram_casn,
    output logic        sdram_wen,
    output logic [ 1:0] sdram_ba,
    output logic [12:0] sdram_a,
    output logic [ 1:0] sdram_dqm,
    inout  wire  [15:0] sdram_d,

    output logic       sd_clk,
    inout  wire        sd_cmd,
    inout  wire  [3:0] sd_d,
    output logic [1:0] wifi_en,  // the ESP32's enable on v3.1 and on v3.0

    output logic flash_csn,
    output logic flash_mosi,
    input  logic flash_miso,
    output logic flash_holdn,
    output logic flash_wpn,

    output logic [3:0] gpdi_dp,
    inout  wire        gpdi_scl,
    inout  wire        gpdi_sda,
    output logic [3:0] audio_l,
    output logic [3:0] audio_r,

    input  logic [6:0] btn,
    output logic [7:0] led,
    input  logic       ftdi_txd,
    output logic       ftdi_rxd,

    output logic       pad_sel,
    output logic       pad_clr,
    input  logic [3:0] pad_d,
    output logic       snes_latch,
    output logic       snes_clock,
    input  logic       snes_data
);
  logic master_clock, helper_clock, sdram_clock, sdram_late_clock, pixel_clock, serial_clock, locked;

  ulx3s_clocks clocks (
      .oscillator_i(clk_25mhz),
      .master_o    (master_clock),
      .helper_o    (helper_clock),
      .sdram_o     (sdram_clock),
      .sdram_late_o(sdram_late_clock),
      .pixel_o     (pixel_clock),
      .serial_o    (serial_clock),
      .locked_o    (locked)
  );

  logic [2:0] command;
  logic [1:0] bank, dqm;
  logic [12:0] a;
  logic [15:0] dq_next, dq_out, dq_released, dq_in, dq_read;
  logic dq_drive;

  logic [3:0][1:0] tmds;
  logic [3:0] sd_dat_out, sd_dat_in;
  logic sd_cmd_out, sd_cmd_in, sd_cmd_drive, sd_dat_drive;
  logic flash_select, flash_sck, scl_out, scl_in, sda_out, sda_in;

  board board (
      .clk_i           (master_clock),
      .helper_clk_i    (helper_clock),
      .sdram_clk_i     (sdram_clock),
      .pixel_clk_i     (pixel_clock),
      .serial_clk_i    (serial_clock),
      .locked_i        (locked),
      .sdram_command_o (command),
      .sdram_bank_o    (bank),
      .sdram_a_o       (a),
      .sdram_dqm_o     (dqm),
      .sdram_dq_o      (dq_next),
      .sdram_dq_drive_o(dq_drive),
      .sdram_dq_i      (dq_read),
      .tmds_o          (tmds),
      .jack_left_o     (audio_l),
      .jack_right_o    (audio_r),
      .keys_i          ({btn[6:1], !btn[0]}),
      .pad_sel_o       (pad_sel),
      .pad_clr_o       (pad_clr),
      .pad_data_i      (pad_d),
      .snes_latch_o    (snes_latch),
      .snes_clock_o    (snes_clock),
      .snes_data_i     (snes_data),
      .sd_clk_o        (sd_clk),
      .sd_cmd_o        (sd_cmd_out),
      .sd_cmd_drive_o  (sd_cmd_drive),
      .sd_cmd_i        (sd_cmd_in),
      .sd_dat_o        (sd_dat_out),
      .sd_dat_drive_o  (sd_dat_drive),
      .sd_dat_i        (sd_dat_in),
      .flash_select_o  (flash_select),
      .flash_sck_o     (flash_sck),
      .flash_mosi_o    (flash_mosi),
      .flash_miso_i    (flash_miso),
      .uart_tx_o       (ftdi_rxd),
      .uart_rx_i       (ftdi_txd),
      .i2c_scl_o       (scl_out),
      .i2c_sda_o       (sda_out),
      .i2c_scl_i       (scl_in),
      .i2c_sda_i       (sda_in),
      .leds_o          (led)
  );

  assign {sdram_cke, sdram_csn} = 2'b10;

  ODDRX1F sdram_clock_pin (
      .SCLK(sdram_late_clock),
      .RST (1'b0),
      .D0  (1'b1),
      .D1  (1'b0),
      .Q   (sdram_clk)
  );

  ecp5_output_registers #(
      .WIDTH(52)
  ) sdram_outputs (
      .clk_i   (sdram_clock),
      .levels_i({command, bank, a, dqm, dq_next, {16{!dq_drive}}}),
      .levels_o({sdram_rasn, sdram_casn, sdram_wen, sdram_ba, sdram_a, sdram_dqm, dq_out, dq_released})
  );

  for (genvar n = 0; n < 16; n++) begin : sdram_inputs
    IFS1P3BX register (
        .SCLK(sdram_clock),
        .SP  (1'b1),
        .PD  (1'b0),
        .D   (dq_in[n]),
        .Q   (dq_read[n])
    );
  end

  ecp5_two_way_pins #(
      .WIDTH(16)
  ) sdram_data (
      .pins_io   (sdram_d),
      .released_i(dq_released),
      .levels_i  (dq_out),
      .levels_o  (dq_in)
  );

  for (genvar n = 0; n < 4; n++) begin : lanes
    ODDRX1F pin (
        .SCLK(serial_clock),
        .RST (1'b0),
        .D0  (tmds[n][0]),
        .D1  (tmds[n][1]),
        .Q   (gpdi_dp[n])
    );
  end

  // The ESP32 shares the card's lines, so it is held in reset.
  assign wifi_en = '0;

  ecp5_two_way_pins #(
      .WIDTH(7)
  ) card_and_i2c (
      .pins_io   ({sd_cmd, sd_d, gpdi_scl, gpdi_sda}),
      .released_i({!sd_cmd_drive, {4{!sd_dat_drive}}, scl_out, sda_out}),
      .levels_i  ({sd_cmd_out, sd_dat_out, 2'b00}),
      .levels_o  ({sd_cmd_in, sd_dat_in, scl_in, sda_in})
  );

  // The flash's clock is a configuration pin, which only this cell reaches.
  assign {flash_csn, flash_holdn, flash_wpn} = {!flash_select, 2'b11};

  USRMCLK flash_clock_pin (
      .USRMCLKI (flash_sck),
      .USRMCLKTS(1'b0)
  );
endmodule
