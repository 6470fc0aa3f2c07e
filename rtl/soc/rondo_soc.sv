`include "clocked.svh"

// The whole system but for the board: console, CD unit, helper and mixer. No vendor primitive.
// Inputs are synchronous to clk_i.
module rondo_soc (
    input  logic clk_i,           // the master clock, 21.477 MHz
    input  logic helper_clk_i,    // a whole multiple of it, in phase
    input  logic rst_i,           // at least 64 clocks
    output logic helper_awake_o,  // while low, helper_clk_i may be withheld
    output logic helper_busy_o,   // awake, or the SD, serial or flash lines are in use
    output logic running_o,       // the console is out of reset

    // The console's port to the first 8 MB of memory. The strobe is one clock long and at least
    // three from the next. Read data is taken on the second edge after the one that ends it.
    output logic        mem_strobe_o,
    output logic        mem_write_o,
    output logic [22:0] mem_addr_o,
    output logic [ 7:0] mem_wdata_o,
    input  logic [ 7:0] mem_rdata_i,

    // The helper's port to all 32 MB, on helper_clk_i; see helper_core.
    output logic        helper_request_o,
    output logic        helper_write_o,
    output logic [24:2] helper_addr_o,
    output logic [31:0] helper_wdata_o,
    output logic [ 3:0] helper_bytes_o,
    input  logic        helper_ack_i,
    input  logic [31:0] helper_rdata_i,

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

    // See pads.
    input  logic [59:0] buttons_i,
    input  logic [ 7:0] mouse_dx_i,
    input  logic [ 7:0] mouse_dy_i,
    output logic        mouse_taken_o,
    input  logic        menu_button_i,

    // See video. The picture has the overlay in it, and goes on while the console is in reset.
    output logic       dot_o,
    output logic [8:0] color_o,
    output logic       mono_o,
    output logic       visible_o,
    output logic       hsync_o,
    output logic       vsync_o,
    output logic [1:0] dot_clock_o,

    output logic        sample_o,  // pulse, at 44.1 kHz
    output logic [15:0] left_o,
    output logic [15:0] right_o,

    // The console's bus and CPU, for a tracer; see console.
    output logic        bus_strobe_o,
    output logic [20:0] bus_addr_o,
    output logic        trace_fetch_o,
    output logic [15:0] trace_pc_o,
    output logic [ 7:0] trace_a_o,
    output logic [ 7:0] trace_x_o,
    output logic [ 7:0] trace_y_o,
    output logic [ 7:0] trace_s_o,
    output logic [ 7:0] trace_p_o
);
  helper_pkg::console_mode_t mode;
  logic console_rst, resting;
  logic [8:0] card_banks;
  logic [7:0] held_buttons, ram_wdata, ram_rdata;
  logic [14:0] ram_addr;
  logic pads_taken, ram_request, ram_reply, ram_write;

  logic dot, mono, visible, hsync, vsync;
  logic [8:0] color;
  logic [1:0] dot_clock;

  assign running_o   = mode.run;
  assign console_rst = !mode.run;

  // The CD unit's RAM hides the card where both answer.
  logic card_select, card_writable, cd_select, from_memory_q, cd_irq;
  logic [21:0] card_addr, cd_addr;
  logic [7:0] cd_rdata;

  logic uses_memory `KEPT;
  assign uses_memory = cd_select || card_select && (!mem_write_o || card_writable);
  assign mem_strobe_o = bus_strobe_o && uses_memory;
  assign mem_addr_o = cd_select ? {helper_regs::HELPER_CD_MEMORY_BASE[22], cd_addr}
                                : {helper_regs::HELPER_CARD_BASE[22], card_addr};

  `ALWAYS_FF_IF(clk_i, bus_strobe_o) from_memory_q <= cd_select || card_select;

  logic console_tick, pad_sel, pad_clr, psg_sample;
  logic [3:0] pad_data;
  logic [15:0] psg_left, psg_right;

  console console (
      .clk_i,
      .rst_i            (console_rst),
      .resting_i        (resting),
      .tick_o           (console_tick),
      .bus_strobe_o,
      .bus_write_o      (mem_write_o),
      .bus_addr_o,
      .bus_wdata_o      (mem_wdata_o),
      .bus_rdata_i      (from_memory_q ? mem_rdata_i : cd_rdata),
      .irq2_i           (cd_irq),
      .cd_attached_i    (1'b1),
      .japan_i          (mode.japan),
      .sgx_i            (mode.supergrafx),
      .no_sprite_limit_i(mode.no_sprite_limit),
      .card_banks_i     (card_banks),
      .card_ram_i       (mode.card_ram),
      .card_select_o    (card_select),
      .card_writable_o  (card_writable),
      .card_addr_o      (card_addr),
      .pad_sel_o        (pad_sel),
      .pad_clr_o        (pad_clr),
      .pad_data_i       (pad_data),
      .psg_sample_o     (psg_sample),
      .psg_left_o       (psg_left),
      .psg_right_o      (psg_right),
      .trace_fetch_o,
      .trace_pc_o,
      .trace_a_o,
      .trace_x_o,
      .trace_y_o,
      .trace_s_o,
      .trace_p_o,
      .side_request_i   (ram_request),
      .side_reply_o     (ram_reply),
      .side_write_i     (ram_write),
      .side_addr_i      (ram_addr),
      .side_wdata_i     (ram_wdata),
      .side_rdata_o     (ram_rdata),
      .dot_o            (dot),
      .color_o          (color),
      .mono_o           (mono),
      .visible_o        (visible),
      .hsync_o          (hsync),
      .vsync_o          (vsync),
      .dot_clock_o      (dot_clock)
  );

  pads pads (
      .clk_i,
      .rst_i       (console_rst),
      .tick_i      (console_tick),
      .sel_i       (pad_sel),
      .clr_i       (pad_clr),
      .data_o      (pad_data),
      .buttons_i   (pads_taken ? '0 : buttons_i | 60'(held_buttons)),
      .multitap_i  (mode.multitap),
      .six_button_i(mode.six_buttons),
      .mouse_i     (mode.mouse),
      .mouse_dx_i,
      .mouse_dy_i,
      .mouse_taken_o
  );

  // The cable between the CD unit and the drive.
  logic scsi_sel, scsi_ack, scsi_reset, scsi_bsy, scsi_req, scsi_msg, scsi_cd, scsi_io;
  logic [7:0] scsi_host_data, scsi_drive_data, subcode;
  logic [15:0] disc_left, disc_right;
  logic emphasis, subcode_valid;

  logic save_access, save_write, save_changed;
  logic [10:0] save_addr;
  logic [7:0] save_wdata, save_rdata;
  logic [15:0] cd_left, cd_right, adpcm;
  logic signed [8:0] tone;

  cd_unit cd (
      .clk_i,
      .rst_i          (console_rst),
      .resting_i      (resting),
      .super_ram_i    (mode.super_ram),
      .arcade_i       (mode.arcade),
      .strobe_i       (bus_strobe_o),
      .write_i        (mem_write_o),
      .addr_i         (bus_addr_o),
      .wdata_i        (mem_wdata_o),
      .rdata_o        (cd_rdata),
      .irq_o          (cd_irq),
      .mem_select_o   (cd_select),
      .mem_addr_o     (cd_addr),
      .scsi_sel_o     (scsi_sel),
      .scsi_ack_o     (scsi_ack),
      .scsi_reset_o   (scsi_reset),
      .scsi_data_o    (scsi_host_data),
      .scsi_bsy_i     (scsi_bsy),
      .scsi_req_i     (scsi_req),
      .scsi_msg_i     (scsi_msg),
      .scsi_cd_i      (scsi_cd),
      .scsi_io_i      (scsi_io),
      .scsi_data_i    (scsi_drive_data),
      .sample_i       (sample_o),
      .left_i         (disc_left),
      .right_i        (disc_right),
      .emphasis_i     (emphasis),
      .subcode_valid_i(subcode_valid),
      .subcode_i      (subcode),
      .cd_left_o      (cd_left),
      .cd_right_o     (cd_right),
      .adpcm_o        (adpcm),
      .save_access_i  (save_access),
      .save_write_i   (save_write),
      .save_addr_i    (save_addr),
      .save_wdata_i   (save_wdata),
      .save_rdata_o   (save_rdata),
      .save_changed_o (save_changed)
  );

  helper helper (
      .clk_i,
      .helper_clk_i,
      .rst_i,
      .awake_o        (helper_awake_o),
      .busy_o         (helper_busy_o),
      .mem_request_o  (helper_request_o),
      .mem_write_o    (helper_write_o),
      .mem_addr_o     (helper_addr_o),
      .mem_wdata_o    (helper_wdata_o),
      .mem_bytes_o    (helper_bytes_o),
      .mem_ack_i      (helper_ack_i),
      .mem_rdata_i    (helper_rdata_i),
      .mode_o         (mode),
      .resting_o      (resting),
      .card_banks_o   (card_banks),
      .buttons_i      ({menu_button_i, buttons_i[7:0]}),
      .held_buttons_o (held_buttons),
      .pads_taken_o   (pads_taken),
      .ram_request_o  (ram_request),
      .ram_reply_i    (ram_reply),
      .ram_write_o    (ram_write),
      .ram_addr_o     (ram_addr),
      .ram_wdata_o    (ram_wdata),
      .ram_rdata_i    (ram_rdata),
      .dot_i          (dot),
      .color_i        (color),
      .mono_i         (mono),
      .dot_clock_i    (dot_clock),
      .hsync_i        (hsync),
      .vsync_i        (vsync),
      .visible_i      (visible),
      .tone_o         (tone),
      .save_access_o  (save_access),
      .save_write_o   (save_write),
      .save_addr_o    (save_addr),
      .save_wdata_o   (save_wdata),
      .save_rdata_i   (save_rdata),
      .save_changed_i (save_changed),
      .scsi_sel_i     (scsi_sel),
      .scsi_ack_i     (scsi_ack),
      .scsi_reset_i   (scsi_reset),
      .scsi_data_i    (scsi_host_data),
      .scsi_bsy_o     (scsi_bsy),
      .scsi_req_o     (scsi_req),
      .scsi_msg_o     (scsi_msg),
      .scsi_cd_o      (scsi_cd),
      .scsi_io_o      (scsi_io),
      .scsi_data_o    (scsi_drive_data),
      .sample_o,
      .left_o         (disc_left),
      .right_o        (disc_right),
      .emphasis_o     (emphasis),
      .subcode_valid_o(subcode_valid),
      .subcode_o      (subcode),
      .*  // the board's lines and the picture
  );

  logic [15:0] mixed_left, mixed_right;

  mixer mixer (
      .clk_i,
      .rst_i       (console_rst),
      .resting_i   (resting),
      .psg_sample_i(psg_sample),
      .psg_left_i  (psg_left),
      .psg_right_i (psg_right),
      .sample_i    (sample_o),
      .cd_left_i   (cd_left),
      .cd_right_i  (cd_right),
      .adpcm_i     (adpcm),
      .left_o      (mixed_left),
      .right_o     (mixed_right)
  );

  // The tone peaks at an eighth of full scale. It is added here to sound in reset too.
  function automatic logic [15:0] with_tone(input logic signed [15:0] level);
    logic signed [16:0] sum;
    sum = 17'(level) + (17'(tone) <<< 4);
    with_tone = sum[16] == sum[15] ? sum[15:0] : {sum[16], {15{sum[15]}}};
  endfunction
  assign left_o  = with_tone(mixed_left);
  assign right_o = with_tone(mixed_right);
endmodule
