`include "clocked.svh"

// The HuC6280: processor, timer, interrupt controller, pad port and PSG.
//
// The bus outputs hold for a whole CPU cycle. A device acts on the edge that ends strobe_o, and
// rdata_i is taken two clocks later.
module huc6280 (
    input logic clk_i,
    input logic rst_i,
    input logic resting_i,  // see console

    output logic        tick_o,        // every third clock, and during reset
    output logic        strobe_o,
    output logic        write_o,
    output logic [20:0] addr_o,
    output logic [ 7:0] wdata_o,
    input  logic [ 7:0] rdata_i,
    output logic        vdc_select_o,
    output logic        vce_select_o,
    output logic        vdc_store_o,   // this write is ST0, ST1 or ST2
    input  logic        wait_i,        // holds back an access to the VDC
    input  logic        irq1_i,
    input  logic        irq2_i,

    output logic [1:0] port_o,  // CLR, SEL
    input  logic [7:0] port_i,

    output logic               psg_sample_o,
    output logic signed [15:0] psg_left_o,
    output logic signed [15:0] psg_right_o,

    output logic        fetch_o,
    output logic [15:0] pc_o,
    output logic [ 7:0] a_o,
    output logic [ 7:0] x_o,
    output logic [ 7:0] y_o,
    output logic [ 7:0] s_o,
    output logic [ 7:0] p_o
);
  localparam logic [7:0] FLAGS_AT_RESET = 8'h04;  // interrupts disabled

  // The I/O bank gives each device 1 KB.
  typedef enum logic [2:0] {
    VDC,
    VCE,
    PSG,
    TIMER,
    PORT,
    INTERRUPTS,
    OUTSIDE
  } device_t;

  // What takes a write as this tick ends.
  typedef enum logic [2:0] {
    NOTHING,
    TO_PSG,
    TO_TIMER,
    TO_PORT,
    TO_IRQ_MASK,
    TO_IRQ_STATUS
  } target_t;

  logic cycle_end, advance, next_fast, read, write, copy_read;
  logic [2:0] device;
  logic [2:0] written `KEPT;
  logic on_chip;
  logic [7:0] io_buffer_q;
  logic [6:0] timer_count;
  logic timer_request;
  logic [2:0] requests, mask, pending;

  assign device = addr_o[20:13] == pce_regs::BANK_IO ? addr_o[12:10] : OUTSIDE;
  assign on_chip = device >= PSG && device <= INTERRUPTS;
  assign vdc_select_o = device == VDC;
  assign vce_select_o = device == VCE;
  assign write_o = write || vdc_store_o;

  always_comb begin
    written = NOTHING;
    if (write) begin
      case (cycle_end ? device : OUTSIDE)
        PSG: written = TO_PSG;
        TIMER: written = TO_TIMER;
        PORT: written = TO_PORT;
        INTERRUPTS: if (addr_o[1]) written = addr_o[0] ? TO_IRQ_STATUS : TO_IRQ_MASK;
        default: ;
      endcase
    end
  end

  cpu_clock clock (
      .clk_i,
      .rst_i,
      .resting_i,
      .next_fast_i(next_fast),
      .access_i(read || write_o),
      .video_i(vdc_select_o || vce_select_o),
      .wait_i,
      .tick_o,
      .cycle_end_o(cycle_end),
      .advance_o(advance),
      .strobe_o
  );

  logic [63:0] unused_mprs;
  logic [ 7:0] unused_mpr_latch;

  cpu_core core (
      .clk_i,
      .rst_i,
      .tick_i(tick_o),
      .advance_i(advance),
      .irq_i(pending),
      .read_o(read),
      .write_o(write),
      .vdc_store_o,
      .addr_o,
      .wdata_o,
      .rdata_i(!on_chip ? rdata_i : copy_read ? 8'h00 : io_buffer_q),
      .copy_read_o(copy_read),
      .next_fast_o(next_fast),
      .start_a_i('0),
      .start_x_i('0),
      .start_y_i('0),
      .start_s_i('0),
      .start_p_i(FLAGS_AT_RESET),
      .start_mprs_i('0),
      .start_mpr_latch_i('0),
      .fetch_o,
      .pc_o,
      .a_o,
      .x_o,
      .y_o,
      .s_o,
      .p_o,
      .mprs_o(unused_mprs),
      .mpr_latch_o(unused_mpr_latch)
  );

  cpu_timer timer (
      .clk_i,
      .rst_i,
      .tick_i(tick_o),
      .write_i(written == TO_TIMER),
      .control_i(addr_o[0]),
      .wdata_i(wdata_o[6:0]),
      .acknowledge_i(written == TO_IRQ_STATUS),
      .count_o(timer_count),
      .request_o(timer_request)
  );

  cpu_interrupts interrupts (
      .clk_i,
      .rst_i,
      .tick_i(tick_o),
      .cycle_end_i(cycle_end),
      .timer_i(timer_request),
      .irq1_i,
      .irq2_i,
      .requests_o(requests),
      .acknowledge_i(written == TO_IRQ_STATUS),
      .mask_write_i(written == TO_IRQ_MASK),
      .wdata_i(wdata_o[2:0]),
      .mask_o(mask),
      .pending_o(pending)
  );

  psg psg (
      .clk_i,
      .rst_i,
      .tick_i(tick_o),
      .write_i(written == TO_PSG),
      .addr_i(addr_o[3:0]),
      .wdata_i(wdata_o),
      .sample_o(psg_sample_o),
      .left_o(psg_left_o),
      .right_o(psg_right_o)
  );

  // Every on-chip access passes through the I/O buffer. A read replaces only the bits that its
  // register has, and a block transfer's read does not reach the device at all.
  `ALWAYS_FF_IF(clk_i, strobe_o) begin
    if (on_chip && !copy_read) begin
      if (write) io_buffer_q <= wdata_o;
      else if (device == TIMER) io_buffer_q[6:0] <= timer_count;
      else if (device == PORT) io_buffer_q <= port_i;
      else if (device == INTERRUPTS && addr_o[1]) io_buffer_q[2:0] <= addr_o[0] ? requests : mask;
    end
  end

  `ALWAYS_FF_IF(clk_i, tick_o) begin
    if (rst_i) port_o <= '1;
    else if (written == TO_PORT) port_o <= wdata_o[1:0];
  end
endmodule
