`include "clocked.svh"

// The RISC-V core and its way to memory and devices: all that runs on the helper's clock.
module helper_core (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        irq_i,
    // While low, no register here changes, so a simulator may withhold the clock.
    output logic        awake_o,

    // A request stands until its last ack: one for a write, eight for a read, which is always
    // of a whole cache line from its start.
    output logic        mem_request_o,
    output logic        mem_write_o,
    output logic [24:2] mem_addr_o,
    output logic [31:0] mem_wdata_o,
    output logic [ 3:0] mem_bytes_o,
    input  logic        mem_ack_i,
    input  logic [31:0] mem_rdata_i,

    // A device access is outstanding while the two toggles differ. A reset must make them equal.
    output logic        io_request_o,
    input  logic        io_reply_i,
    output logic        io_write_o,
    output logic [19:2] io_addr_o,
    output logic [31:0] io_wdata_o,
    output logic [ 3:0] io_bytes_o,
    input  logic [31:0] io_rdata_i
);
  typedef enum logic [2:0] {
    IDLE,
    FETCH,
    LOAD,
    STORE,
    DEVICE
  } state_t;

  state_t state_q;
  logic [2:0] beat_q;
  logic [31:0] rdata_q;
  logic rst_q, irq_q, fetch_ack_q, data_ack_q;

  logic fetch_request, data_request, data_write;
  logic [31:2] data_addr;
  logic [31:0] data_wdata;
  logic [3:0] data_bytes;
  // verilator lint_off UNUSEDSIGNAL
  logic [31:2] fetch_addr;  // code runs from SDRAM only
  // verilator lint_on UNUSEDSIGNAL

  // Every input comes from a register of this clock, or the simulator would evaluate the core's
  // logic on the master clock too.
  // verilator lint_off PINCONNECTEMPTY
  VexRiscv cpu (
      .clk                   (clk_i),
      .reset                 (rst_q),
      .externalResetVector   (helper_regs::HELPER_RAM_BASE),
      .timerInterrupt        (1'b0),
      .softwareInterrupt     (1'b0),
      .externalInterruptArray({31'b0, irq_q}),
      .iBusWishbone_CYC      (),
      .iBusWishbone_STB      (fetch_request),
      .iBusWishbone_ACK      (fetch_ack_q),
      .iBusWishbone_WE       (),
      .iBusWishbone_ADR      (fetch_addr),
      .iBusWishbone_DAT_MISO (rdata_q),
      .iBusWishbone_DAT_MOSI (),
      .iBusWishbone_SEL      (),
      .iBusWishbone_ERR      (1'b0),
      .iBusWishbone_CTI      (),
      .iBusWishbone_BTE      (),
      .dBusWishbone_CYC      (),
      .dBusWishbone_STB      (data_request),
      .dBusWishbone_ACK      (data_ack_q),
      .dBusWishbone_WE       (data_write),
      .dBusWishbone_ADR      (data_addr),
      .dBusWishbone_DAT_MISO (rdata_q),
      .dBusWishbone_DAT_MOSI (data_wdata),
      .dBusWishbone_SEL      (data_bytes),
      .dBusWishbone_ERR      (1'b0),
      .dBusWishbone_CTI      (),
      .dBusWishbone_BTE      ()
  );
  // verilator lint_on PINCONNECTEMPTY

  logic start_data, start_fetch, sleep_promised;
  assign start_data = state_q == IDLE && data_request && !data_ack_q;
  assign start_fetch = state_q == IDLE && fetch_request && !fetch_ack_q;
  assign sleep_promised = start_data && data_addr == helper_regs::HELPER_SLEEP[31:2];

  assign mem_request_o = state_q == FETCH || state_q == LOAD || state_q == STORE;
  assign mem_write_o = state_q == STORE;

  always_ff @(posedge clk_i) begin
    rst_q <= rst_i;
    irq_q <= irq_i;
    fetch_ack_q <= 1'b0;
    data_ack_q <= 1'b0;

    // A write is acknowledged at once and finishes behind the core's back.
    case (state_q)
      IDLE:
      if (start_data) begin
        mem_addr_o <= data_addr[24:2];
        mem_wdata_o <= data_wdata;
        mem_bytes_o <= data_bytes;
        data_ack_q <= data_write;
        state_q <= data_addr[31] ? DEVICE : data_write ? STORE : LOAD;
      end else if (start_fetch) begin
        mem_addr_o <= fetch_addr[24:2];
        state_q <= FETCH;
      end

      FETCH, LOAD:
      if (mem_ack_i) begin
        rdata_q <= mem_rdata_i;
        fetch_ack_q <= state_q == FETCH;
        data_ack_q <= state_q == LOAD;
        beat_q <= beat_q + 3'd1;
        if (&beat_q) state_q <= IDLE;
      end

      STORE: if (mem_ack_i) state_q <= IDLE;

      default:
      if (io_reply_i == io_request_o) begin
        rdata_q <= io_rdata_i;
        data_ack_q <= !io_write_o;
        state_q <= IDLE;
      end
    endcase

    if (rst_q) begin
      state_q <= IDLE;
      beat_q  <= '0;
    end
  end

  // The devices have registers of their own, so the simulator leaves them alone between accesses.
  logic start_device `KEPT;
  assign start_device = start_data && data_addr[31];

  `ALWAYS_FF_IF(clk_i, start_device) begin
    io_request_o <= !io_request_o;
    io_write_o <= data_write;
    io_addr_o <= data_addr[19:2];
    io_wdata_o <= data_wdata;
    io_bytes_o <= data_bytes;
  end

  // The core does not show that it has halted. Once the firmware has promised a WFI, 15 clocks
  // without bus traffic are more than the pipeline needs to reach it and stand still.
  logic dozing_q;
  logic [3:0] quiet_q;
  assign awake_o = !(&quiet_q) || irq_i || rst_i;

  always_ff @(posedge clk_i) begin
    if (rst_i || irq_i || irq_q) dozing_q <= 1'b0;
    else if (sleep_promised) dozing_q <= 1'b1;

    if (rst_i || irq_i || !dozing_q || state_q != IDLE) quiet_q <= '0;
    else if (!(&quiet_q)) quiet_q <= quiet_q + 4'd1;
  end
endmodule
