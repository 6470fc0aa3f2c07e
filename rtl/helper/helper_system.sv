`include "clocked.svh"

// The helper's clock, alarms and interrupt controller, and its hold on the console.
module helper_system (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i, access_i, sd_done_i and save_changed_i

    input  logic        access_i,
    input  logic        write_i,
    input  logic [ 7:0] addr_i,
    input  logic [31:0] wdata_i,
    output logic [31:0] rdata_o,

    input  logic sd_done_i,
    input  logic save_changed_i,
    input  logic drive_irq_i,
    output logic irq_o,
    output logic alarm_due_o,  // must raise enable_i

    output helper_pkg::console_mode_t mode_o,
    output logic [8:0] card_banks_o,
    output logic [7:0] held_buttons_o
);
  logic [31:0] time_q, alarm0_q, alarm1_q;
  logic [1:0] armed_q, due;
  logic [3:0] latched_q;
  logic [4:0] enabled_q, pending;

  assign pending = {drive_irq_i, latched_q};
  assign irq_o   = |(pending & enabled_q);

  // By signed difference, so that an alarm set for a time just gone rings at once.
  function automatic logic has_come(input logic [31:0] now, input logic [31:0] when);
    has_come = $signed(now - when) >= 0;
  endfunction
  assign due = armed_q & {has_come(time_q, alarm1_q), has_come(time_q, alarm0_q)};

  // Looking every 16 clocks is exact enough, and spares the simulator.
  always_ff @(posedge clk_i) begin
    time_q <= rst_i ? '0 : time_q + 32'd1;
    alarm_due_o <= 1'b0;
    if (time_q[3:0] == '0) alarm_due_o <= |due;
  end

  `ALWAYS_FF_IF(clk_i, enable_i) begin : registers
    logic [1:0] ringing, armed;
    logic [3:0] latched;
    ringing = alarm_due_o ? due : 2'b00;
    armed   = armed_q & ~ringing;
    latched = latched_q | {2'b00, ringing};

    if (access_i && write_i)
      case (addr_i)
        helper_regs::SYSTEM_ALARM0: begin
          alarm0_q <= wdata_i;
          {armed[0], latched[0]} = 2'b10;
        end
        helper_regs::SYSTEM_ALARM1: begin
          alarm1_q <= wdata_i;
          {armed[1], latched[1]} = 2'b10;
        end
        helper_regs::SYSTEM_IRQ_PENDING: begin
          armed   = armed & ~wdata_i[1:0];
          latched = latched & ~wdata_i[3:0];
        end
        helper_regs::SYSTEM_IRQ_ENABLE: enabled_q <= wdata_i[4:0];
        helper_regs::SYSTEM_CONSOLE: mode_o <= wdata_i[9:0];
        helper_regs::SYSTEM_CARD_BANKS: card_banks_o <= wdata_i[8:0];
        helper_regs::SYSTEM_HELD_BUTTONS: held_buttons_o <= wdata_i[7:0];
        default: ;
      endcase
    armed_q   <= armed;
    latched_q <= latched | {save_changed_i, sd_done_i, 2'b00};

    if (access_i)
      case (addr_i)
        helper_regs::SYSTEM_TIME: rdata_o <= time_q;
        helper_regs::SYSTEM_IRQ_PENDING: rdata_o <= 32'(pending);
        helper_regs::SYSTEM_IRQ_ENABLE: rdata_o <= 32'(enabled_q);
        helper_regs::SYSTEM_CONSOLE: rdata_o <= 32'(mode_o);
        default: rdata_o <= '0;
      endcase

    if (rst_i) begin
      armed_q <= '0;
      latched_q <= '0;
      enabled_q <= '0;
      mode_o <= '0;
      card_banks_o <= '0;
      held_buttons_o <= '0;
    end
  end
endmodule
