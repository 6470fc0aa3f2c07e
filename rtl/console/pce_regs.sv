// The console's register map.
// The build makes the C header and the ca65 include file from this list.
package pce_regs;

  // Banks
  localparam logic [7:0] BANK_WORK_RAM = 8'hF8;
  localparam logic [7:0] BANK_IO = 8'hFF;

  // Offsets in the I/O bank
  localparam logic [12:0] VDC_SELECT = 13'h0000;  // reads the status
  localparam logic [12:0] VDC_DATA_LOW = 13'h0002;
  localparam logic [12:0] VDC_DATA_HIGH = 13'h0003;
  localparam logic [12:0] VPC_PRIORITY_LOW = 13'h0008;
  localparam logic [12:0] VPC_PRIORITY_HIGH = 13'h0009;
  localparam logic [12:0] VPC_WINDOW1_LOW = 13'h000A;
  localparam logic [12:0] VPC_WINDOW1_HIGH = 13'h000B;
  localparam logic [12:0] VPC_WINDOW2_LOW = 13'h000C;
  localparam logic [12:0] VPC_WINDOW2_HIGH = 13'h000D;
  localparam logic [12:0] VPC_STORE_TARGET = 13'h000E;
  localparam logic [12:0] VDC2_SELECT = 13'h0010;
  localparam logic [12:0] VCE_CONTROL = 13'h0400;
  localparam logic [12:0] VCE_ADDRESS_LOW = 13'h0402;
  localparam logic [12:0] VCE_ADDRESS_HIGH = 13'h0403;
  localparam logic [12:0] VCE_COLOR_LOW = 13'h0404;
  localparam logic [12:0] VCE_COLOR_HIGH = 13'h0405;
  localparam logic [12:0] PSG_CHANNEL = 13'h0800;
  localparam logic [12:0] PSG_MAIN_VOLUME = 13'h0801;
  localparam logic [12:0] PSG_PERIOD_LOW = 13'h0802;
  localparam logic [12:0] PSG_PERIOD_HIGH = 13'h0803;
  localparam logic [12:0] PSG_CONTROL = 13'h0804;
  localparam logic [12:0] PSG_BALANCE = 13'h0805;
  localparam logic [12:0] PSG_SAMPLE = 13'h0806;
  localparam logic [12:0] PSG_NOISE = 13'h0807;
  localparam logic [12:0] PSG_LFO_DIVIDER = 13'h0808;
  localparam logic [12:0] PSG_LFO_CONTROL = 13'h0809;
  localparam logic [12:0] TIMER_COUNT = 13'h0C00;
  localparam logic [12:0] TIMER_CONTROL = 13'h0C01;
  localparam logic [12:0] PAD_PORT = 13'h1000;
  localparam logic [12:0] IRQ_MASK = 13'h1402;
  localparam logic [12:0] IRQ_STATUS = 13'h1403;  // a write clears the timer's request
  localparam logic [12:0] EXPANSION = 13'h1800;

  // VDC registers
  localparam logic [4:0] VDC_MAWR = 5'h00;
  localparam logic [4:0] VDC_MARR = 5'h01;
  localparam logic [4:0] VDC_VRAM = 5'h02;
  localparam logic [4:0] VDC_CR = 5'h05;
  localparam logic [4:0] VDC_RCR = 5'h06;
  localparam logic [4:0] VDC_BXR = 5'h07;
  localparam logic [4:0] VDC_BYR = 5'h08;
  localparam logic [4:0] VDC_MWR = 5'h09;
  localparam logic [4:0] VDC_HSR = 5'h0A;
  localparam logic [4:0] VDC_HDR = 5'h0B;
  localparam logic [4:0] VDC_VPR = 5'h0C;
  localparam logic [4:0] VDC_VDW = 5'h0D;
  localparam logic [4:0] VDC_VCR = 5'h0E;
  localparam logic [4:0] VDC_DCR = 5'h0F;
  localparam logic [4:0] VDC_SOUR = 5'h10;
  localparam logic [4:0] VDC_DESR = 5'h11;
  localparam logic [4:0] VDC_LENR = 5'h12;
  localparam logic [4:0] VDC_DVSSR = 5'h13;

  // VDC status
  localparam logic [7:0] VDC_STATUS_COLLISION = 8'h01;
  localparam logic [7:0] VDC_STATUS_OVERFLOW = 8'h02;
  localparam logic [7:0] VDC_STATUS_RASTER = 8'h04;
  localparam logic [7:0] VDC_STATUS_SATB_DONE = 8'h08;
  localparam logic [7:0] VDC_STATUS_DMA_DONE = 8'h10;
  localparam logic [7:0] VDC_STATUS_VBLANK = 8'h20;
  localparam logic [7:0] VDC_STATUS_BUSY = 8'h40;

  // VDC_CR, low byte
  localparam logic [7:0] VDC_CR_COLLISION_IRQ = 8'h01;
  localparam logic [7:0] VDC_CR_OVERFLOW_IRQ = 8'h02;
  localparam logic [7:0] VDC_CR_RASTER_IRQ = 8'h04;
  localparam logic [7:0] VDC_CR_VBLANK_IRQ = 8'h08;
  localparam logic [7:0] VDC_CR_SPRITES = 8'h40;
  localparam logic [7:0] VDC_CR_BACKGROUND = 8'h80;

  // VDC_DCR
  localparam logic [7:0] VDC_DCR_SATB_IRQ = 8'h01;
  localparam logic [7:0] VDC_DCR_DMA_IRQ = 8'h02;
  localparam logic [7:0] VDC_DCR_SOURCE_DOWN = 8'h04;
  localparam logic [7:0] VDC_DCR_DESTINATION_DOWN = 8'h08;
  localparam logic [7:0] VDC_DCR_SATB_REPEAT = 8'h10;

  // VCE_CONTROL
  localparam logic [7:0] VCE_CLOCK_5MHZ = 8'h00;
  localparam logic [7:0] VCE_CLOCK_7MHZ = 8'h01;
  localparam logic [7:0] VCE_CLOCK_10MHZ = 8'h02;
  localparam logic [7:0] VCE_263_LINES = 8'h04;
  localparam logic [7:0] VCE_MONOCHROME = 8'h80;

  // PSG_CONTROL and PSG_NOISE
  localparam logic [7:0] PSG_ON = 8'h80;
  localparam logic [7:0] PSG_DDA = 8'h40;
  localparam logic [7:0] PSG_NOISE_ON = 8'h80;

  // PAD_PORT, written
  localparam logic [7:0] PAD_SEL = 8'h01;
  localparam logic [7:0] PAD_CLR = 8'h02;

  // IRQ_MASK and IRQ_STATUS
  localparam logic [7:0] IRQ_CD = 8'h01;
  localparam logic [7:0] IRQ_VDC = 8'h02;
  localparam logic [7:0] IRQ_TIMER = 8'h04;

endpackage
