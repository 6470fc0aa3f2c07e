`include "clocked.svh"

// The helper's clock, alarms, watchdog and interrupt controller.
module helper_system (
    input  logic clk_i,
    input  logic power_rst_i,
    input  logic wake_i,       // a reason to raise attention_o
    output logic attention_o,  // must raise enable_i
    input  logic enable_i,     // high at least with rst_o, access_i and events_i
    output logic tick_o,       // with enable_i: one clock in HELPER_TICK_CLOCKS
    output logic rst_o,        // of the whole helper: at power-on, and for a restart

    input  logic        access_i,
    input  logic        write_i,
    input  logic [ 7:0] addr_i,
    input  logic [31:0] wdata_i,
    output logic [31:0] rdata_o,

    input  logic [5:2] events_i,  // pulses, in their HELPER_IRQ places
    input  logic       drive_irq_i,
    output logic       irq_o
);
  localparam int TICK_BITS = $clog2(helper_regs::HELPER_TICK_CLOCKS);
  localparam int WATCHDOG = 2;  // after the two alarms

  logic [31:0] time_q;
  logic [2:0][31:0] deadlines_q;
  logic [2:0] armed_q;
  logic [5:0] latched_q;
  logic [6:0] enabled_q;
  logic [5:0] reset_left_q;
  logic [1:0] cause_q;

  assign irq_o = |({drive_irq_i, latched_q} & enabled_q);

  // This is all of the helper that the simulator runs on every clock.
  always_ff @(posedge clk_i) begin
    attention_o <= time_q[TICK_BITS-1:0] == TICK_BITS'(-2) || wake_i || power_rst_i;
    time_q <= power_rst_i ? '0 : time_q + 32'd1;
  end
  assign tick_o = time_q[TICK_BITS-1:0] == '1;

  // By signed difference, so that a deadline just gone rings at the next tick.
  function automatic logic has_come(input logic [31:0] deadline);
    has_come = $signed(time_q - deadline) >= 0;
  endfunction

  task automatic restart(input logic [1:0] cause);
    rst_o <= 1'b1;
    reset_left_q <= '1;
    cause_q <= cause;
  endtask

  `ALWAYS_FF_IF(clk_i, enable_i) begin : registers
    logic [2:0] ringing, armed;
    logic [5:0] latched;
    ringing = '0;
    if (tick_o) for (int i = 0; i < 3; i++) ringing[i] = armed_q[i] && has_come(deadlines_q[i]);
    armed   = armed_q & ~ringing;
    latched = latched_q | 6'(ringing[1:0]);

    if (access_i && write_i)
      case (addr_i)
        helper_regs::SYSTEM_ALARM0: begin
          deadlines_q[0] <= wdata_i;
          {armed[0], latched[0]} = 2'b10;
        end
        helper_regs::SYSTEM_ALARM1: begin
          deadlines_q[1] <= wdata_i;
          {armed[1], latched[1]} = 2'b10;
        end
        helper_regs::SYSTEM_WATCHDOG: begin
          deadlines_q[WATCHDOG] <= wdata_i;
          armed[WATCHDOG] = 1'b1;
        end
        helper_regs::SYSTEM_IRQ_PENDING: begin
          armed   = armed & ~3'(wdata_i[1:0]);
          latched = latched & ~wdata_i[5:0];
        end
        helper_regs::SYSTEM_IRQ_ENABLE: enabled_q <= wdata_i[6:0];
        helper_regs::SYSTEM_RESTART: begin
          armed[WATCHDOG] = 1'b0;
          if (wdata_i[1:0] != helper_regs::RESTART_POWER) restart(wdata_i[1:0]);
        end
        default: ;
      endcase
    else if (access_i)
      case (addr_i)
        helper_regs::SYSTEM_TIME: rdata_o <= time_q;
        helper_regs::SYSTEM_IRQ_PENDING: rdata_o <= 32'({drive_irq_i, latched_q});
        helper_regs::SYSTEM_IRQ_ENABLE: rdata_o <= 32'(enabled_q);
        default: rdata_o <= 32'(cause_q);
      endcase

    armed_q   <= armed;
    latched_q <= latched | {events_i, 2'b00};
    if (ringing[WATCHDOG]) restart(helper_regs::RESTART_WATCHDOG);

    if (rst_o) begin
      armed_q <= '0;
      latched_q <= '0;
      enabled_q <= '0;
      reset_left_q <= reset_left_q - 6'd1;
      rst_o <= reset_left_q != '0;
    end
    if (power_rst_i) restart(helper_regs::RESTART_POWER);
  end
endmodule
