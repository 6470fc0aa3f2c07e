// The board's top for C: stands in for its PLLs, and parts each two-way pin into what the FPGA
// drives and what the chips do.
module ulx3s_bench (
    input logic master_clk_i,
    input logic helper_clk_i,
    input logic sdram_clk_i,
    input logic pixel_clk_i,
    input logic serial_clk_i,
    input logic locked_i,

    output logic [ 3:0] sdram_command_o,  // CS, RAS, CAS, WE
    output logic        sdram_cke_o,
    output logic [ 1:0] sdram_ba_o,
    output logic [12:0] sdram_a_o,
    output logic [ 1:0] sdram_dqm_o,
    output logic [15:0] sdram_d_o,
    output logic [15:0] sdram_driven_o,
    input  logic [15:0] sdram_d_i,

    output logic [7:0] tmds_o,
    output logic       sd_clk_o,
    output logic [4:0] sd_o,      // CMD over DAT; high where not driven
    input  logic [4:0] sd_i,
    output logic       flash_csn_o,
    output logic       flash_clk_o,
    output logic       flash_mosi_o,
    input  logic       flash_miso_i,
    output logic       scl_o,
    output logic       sda_o,
    input  logic       sda_i,
    input  logic [6:0] btn_i,
    output logic       pad_sel_o,
    output logic       pad_clr_o,
    input  logic [3:0] pad_data_i,
    output logic       snes_latch_o,
    output logic       snes_clock_o,
    input  logic       snes_data_i,
    output logic       ftdi_rxd_o,
    output logic [7:0] led_o,

    // See fpga_probes.
    output logic        soc_in_reset_o,
    output logic        console_running_o,
    output logic        menu_button_o,
    output logic [59:0] buttons_o
);
  // verilator lint_off PINMISSING
  ulx3s top (
      .clk_25mhz (1'b0),
      .sdram_cke (sdram_cke_o),
      .sdram_csn (sdram_command_o[3]),
      .sdram_rasn(sdram_command_o[2]),
      .sdram_casn(sdram_command_o[1]),
      .sdram_wen (sdram_command_o[0]),
      .sdram_ba  (sdram_ba_o),
      .sdram_a   (sdram_a_o),
      .sdram_dqm (sdram_dqm_o),
      .sd_clk    (sd_clk_o),
      .flash_csn (flash_csn_o),
      .flash_mosi(flash_mosi_o),
      .flash_miso(flash_miso_i),
      .btn       (btn_i),
      .led       (led_o),
      .ftdi_txd  (1'b1),
      .ftdi_rxd  (ftdi_rxd_o),
      .pad_sel   (pad_sel_o),
      .pad_clr   (pad_clr_o),
      .pad_d     (pad_data_i),
      .snes_latch(snes_latch_o),
      .snes_clock(snes_clock_o),
      .snes_data (snes_data_i)
  );
  // verilator lint_on PINMISSING

  assign top.clocks.video_pll.pll.CLKOS = serial_clk_i;
  assign top.clocks.video_pll.pll.CLKOS2 = pixel_clk_i;
  assign top.clocks.console_pll.pll.CLKOP = sdram_clk_i;
  assign top.clocks.console_pll.pll.CLKOS = helper_clk_i;
  assign top.clocks.console_pll.pll.CLKOS2 = master_clk_i;
  assign top.clocks.console_pll.pll.LOCK = locked_i;

  assign sdram_driven_o = ~top.sdram_data.released_i;
  assign sdram_d_o = top.sdram_data.levels_i;
  assign sd_o = top.card_and_i2c.released_i[6:2] | top.card_and_i2c.levels_i[6:2];
  assign {scl_o, sda_o} = top.card_and_i2c.released_i[1:0];
  assign flash_clk_o = top.flash_clock_pin.pin;

  for (genvar n = 0; n < 16; n++) begin : sdram_lines
    assign top.sdram_data.pins[n].buffer.outside = sdram_d_i[n];
  end
  for (genvar n = 0; n < 5; n++) begin : card_lines
    assign top.card_and_i2c.pins[n+2].buffer.outside = sd_i[n];
  end
  assign top.card_and_i2c.pins[1].buffer.outside = 1'b1;
  assign top.card_and_i2c.pins[0].buffer.outside = sda_i;

  for (genvar n = 0; n < 4; n++) begin : lanes
    assign tmds_o[2*n+:2] = top.lanes[n].pin.bits_q;
  end

  assign soc_in_reset_o = top.board.soc_rst;
  assign console_running_o = top.board.running;
  assign menu_button_o = top.board.menu_button;
  assign buttons_o = top.board.buttons;
endmodule
