`include "clocked.svh"

// The console's video chips: the VDC and the VCE, and for a SuperGrafx a second VDC and the VPC.
//
// Nearly everything runs on one of two clock enables, the dot tick and the bus tick. The second
// VDC has a dot tick of its own, so it costs the simulator nothing while it is absent.
module video (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       resting_i,          // see console
    input  logic       sgx_i,              // change it only in reset
    input  logic       no_sprite_limit_i,

    input  logic       strobe_i,
    input  logic       write_i,
    input  logic       vdc_select_i,
    input  logic       vce_select_i,
    input  logic       immediate_i,        // the access is ST0, ST1 or ST2
    input  logic [4:0] addr_i,
    input  logic [7:0] wdata_i,
    output logic [7:0] rdata_o,            // from the strobe until the next one
    output logic       wait_o,             // hold the strobe back
    output logic       irq_o,

    output logic       dot_o,              // the last clock of the dot that the rest describe
    output logic [8:0] color_o,            // green, red, blue
    output logic       mono_o,
    output logic [1:0] dot_clock_o,        // 0, 1, 2: a dot is 4, 3, 2 clocks
    output logic       hsync_o,
    output logic       vsync_o,
    output logic       visible_o           // 242 lines of 1080 clocks
);
  typedef enum logic [2:0] {FIRST_VDC, VPC, SECOND_VDC, NOTHING, VCE} chip_e;

  logic bus_tick, second_dot_tick, line_end, frame_start, long_sync, store_second;
  logic sgx_q, second_runs_q;
  chip_e chip, answering_q;
  logic [7:0] first_rdata, second_rdata, vpc_rdata, vce_rdata;
  logic first_stall, second_stall, first_irq, second_irq;
  logic [8:0] first_pixel, second_pixel, pixel;

  assign bus_tick = strobe_i && (vdc_select_i || vce_select_i) || rst_i && !resting_i;
  assign second_dot_tick = dot_o && second_runs_q;
  assign long_sync = dot_clock_o == 2'(pce_regs::VCE_CLOCK_7MHZ);

  always_comb begin
    if (!vdc_select_i) chip = VCE;
    else if (!sgx_q) chip = FIRST_VDC;
    else if (immediate_i) chip = store_second ? SECOND_VDC : FIRST_VDC;
    else chip = chip_e'({1'b0, addr_i[4:3]});
  end

  `ALWAYS_FF_IF(clk_i, bus_tick) begin
    if (rst_i) sgx_q <= sgx_i;
    second_runs_q <= sgx_q || rst_i;  // if absent, it idles until the first access stops it
    answering_q <= chip;
  end

  always_comb begin
    case (answering_q)
      FIRST_VDC: rdata_o = first_rdata;
      VPC: rdata_o = vpc_rdata;
      SECOND_VDC: rdata_o = second_rdata;
      VCE: rdata_o = vce_rdata;
      default: rdata_o = 8'hFF;
    endcase
  end

  assign wait_o = addr_i[1]
               && (chip == FIRST_VDC ? first_stall : chip == SECOND_VDC && second_stall);
  assign irq_o = first_irq || second_irq;

  vdc first_vdc (
      .clk_i, .rst_i, .no_sprite_limit_i, .write_i, .wdata_i,
      .bus_tick_i   (bus_tick),
      .select_i     (chip == FIRST_VDC),
      .addr_i       (addr_i[1:0]),
      .rdata_o      (first_rdata),
      .stall_o      (first_stall),
      .irq_o        (first_irq),
      .dot_tick_i   (dot_o),
      .line_end_i   (line_end),
      .frame_start_i(frame_start),
      .long_sync_i  (long_sync),
      .pixel_o      (first_pixel)
  );

  vdc second_vdc (
      .clk_i, .rst_i, .no_sprite_limit_i, .write_i, .wdata_i,
      .bus_tick_i   (bus_tick),
      .select_i     (chip == SECOND_VDC),
      .addr_i       (addr_i[1:0]),
      .rdata_o      (second_rdata),
      .stall_o      (second_stall),
      .irq_o        (second_irq),
      .dot_tick_i   (second_dot_tick),
      .line_end_i   (line_end),
      .frame_start_i(frame_start),
      .long_sync_i  (long_sync),
      .pixel_o      (second_pixel)
  );

  vpc vpc (
      .clk_i, .rst_i, .write_i, .wdata_i,
      .present_i     (sgx_q),
      .bus_tick_i    (bus_tick),
      .select_i      (chip == VPC),
      .addr_i        (addr_i[2:0]),
      .rdata_o       (vpc_rdata),
      .store_second_o(store_second),
      .dot_tick_i    (dot_o),
      .line_end_i    (line_end),
      .first_i       (first_pixel),
      .second_i      (second_pixel),
      .pixel_o       (pixel)
  );

  vce vce (
      .clk_i, .rst_i, .resting_i, .write_i, .wdata_i,
      .color_o, .mono_o, .dot_clock_o, .hsync_o, .vsync_o, .visible_o,
      .bus_tick_i   (bus_tick),
      .select_i     (chip == VCE),
      .addr_i       (addr_i[2:0]),
      .rdata_o      (vce_rdata),
      .dot_tick_o   (dot_o),
      .line_end_o   (line_end),
      .frame_start_o(frame_start),
      .pixel_i      (pixel)
  );
endmodule
