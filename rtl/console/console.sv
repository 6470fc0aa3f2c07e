// A PC Engine or a SuperGrafx: the HuC6280, work RAM, the video chips and the card slot.
module console (
    input  logic clk_i,      // the master clock, 21.477 MHz
    input  logic rst_i,
    // A reset raises every clock enable. This lowers them again, so that a long one costs the
    // simulator nothing. It may rise once the reset has done its work, and falls a clock before it.
    input  logic resting_i,
    output logic tick_o,     // every third clock, and during reset

    // The bus. Address, write and data hold for a whole CPU cycle of 3 or 12 clocks. A device
    // acts on the edge that ends the strobe, and bus_rdata_i is taken two clocks later.
    output logic        bus_strobe_o,
    output logic        bus_write_o,
    output logic [20:0] bus_addr_o,
    output logic [ 7:0] bus_wdata_o,
    input  logic [ 7:0] bus_rdata_i,   // for all that is not in here; $FF where nothing answers
    input  logic        irq2_i,

    input logic cd_attached_i,
    input logic japan_i,
    input logic sgx_i,
    input logic no_sprite_limit_i,

    // The HuCard. The outputs follow bus_addr_o.
    input  logic [ 8:0] card_banks_i,
    input  logic        card_ram_i,
    output logic        card_select_o,
    output logic        card_writable_o,
    output logic [21:0] card_addr_o,

    // Work RAM from outside; see work_ram.
    input  logic        side_request_i,
    output logic        side_reply_o,
    input  logic        side_write_i,
    input  logic [14:0] side_addr_i,
    input  logic [ 7:0] side_wdata_i,
    output logic [ 7:0] side_rdata_o,

    output logic       pad_sel_o,
    output logic       pad_clr_o,
    input  logic [3:0] pad_data_i,

    output logic               psg_sample_o,  // pulse, every 96 clocks
    output logic signed [15:0] psg_left_o,
    output logic signed [15:0] psg_right_o,

    // The CPU's registers, between two instructions while trace_fetch_o is high.
    output logic        trace_fetch_o,
    output logic [15:0] trace_pc_o,
    output logic [ 7:0] trace_a_o,
    output logic [ 7:0] trace_x_o,
    output logic [ 7:0] trace_y_o,
    output logic [ 7:0] trace_s_o,
    output logic [ 7:0] trace_p_o,

    // The picture, as `video` describes it.
    output logic       dot_o,
    output logic [8:0] color_o,
    output logic       mono_o,
    output logic       visible_o,
    output logic       hsync_o,
    output logic       vsync_o,
    output logic [1:0] dot_clock_o
);
  logic ram_select, vdc_select, vce_select, vdc_store, video_wait, video_irq;
  logic [7:0] ram_rdata, video_rdata;

  assign ram_select = bus_addr_o[20:15] == pce_regs::BANK_WORK_RAM[7:2];

  huc6280 cpu (
      .clk_i,
      .rst_i,
      .resting_i,
      .tick_o,
      .strobe_o(bus_strobe_o),
      .write_o(bus_write_o),
      .addr_o(bus_addr_o),
      .wdata_o(bus_wdata_o),
      .rdata_i(ram_select ? ram_rdata : vdc_select || vce_select ? video_rdata : bus_rdata_i),
      .vdc_select_o(vdc_select),
      .vce_select_o(vce_select),
      .vdc_store_o(vdc_store),
      .wait_i(video_wait),
      .irq1_i(video_irq),
      .irq2_i,
      .port_o({pad_clr_o, pad_sel_o}),
      .port_i({!cd_attached_i, japan_i, 2'b11, pad_data_i}),
      .psg_sample_o,
      .psg_left_o,
      .psg_right_o,
      .fetch_o(trace_fetch_o),
      .pc_o(trace_pc_o),
      .a_o(trace_a_o),
      .x_o(trace_x_o),
      .y_o(trace_y_o),
      .s_o(trace_s_o),
      .p_o(trace_p_o)
  );

  work_ram ram (
      .clk_i,
      .enable_i(bus_strobe_o || rst_i && !resting_i),
      .select_i(ram_select),
      .write_i(bus_write_o),
      .sgx_i,
      .addr_i(bus_addr_o[14:0]),
      .wdata_i(bus_wdata_o),
      .rdata_o(ram_rdata),
      .side_request_i,
      .side_reply_o,
      .side_write_i,
      .side_addr_i,
      .side_wdata_i,
      .side_rdata_o
  );

  card_map card (
      .clk_i,
      .rst_i,
      .tick_i(tick_o),
      .banks_i(card_banks_i),
      .has_ram_i(card_ram_i),
      .write_i(bus_write_o),
      .addr_i(bus_addr_o),
      .select_o(card_select_o),
      .writable_o(card_writable_o),
      .addr_o(card_addr_o)
  );

  video video (
      .clk_i,
      .rst_i,
      .resting_i,
      .sgx_i,
      .no_sprite_limit_i,
      .strobe_i(bus_strobe_o),
      .write_i(bus_write_o),
      .vdc_select_i(vdc_select),
      .vce_select_i(vce_select),
      .immediate_i(vdc_store),
      .addr_i(bus_addr_o[4:0]),
      .wdata_i(bus_wdata_o),
      .rdata_o(video_rdata),
      .wait_o(video_wait),
      .irq_o(video_irq),
      .dot_o,
      .color_o,
      .mono_o,
      .dot_clock_o,
      .hsync_o,
      .vsync_o,
      .visible_o
  );
endmodule
