`include "clocked.svh"

// The helper's hold on the console: its reset and fittings, its pads and its work RAM.
module helper_control (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i, access_i, tick_i and busy_o
    input logic tick_i,
    output logic busy_o,  // the console is in reset and not resting

    input  logic        access_i,
    input  logic        write_i,
    input  logic [ 7:0] addr_i,
    input  logic [23:0] wdata_i,
    output logic [ 9:0] rdata_o,

    output helper_pkg::console_mode_t mode_o,
    output logic       resting_o,  // see console
    output logic [8:0] card_banks_o,

    input  logic [8:0] buttons_i,
    output logic       buttons_changed_o,  // with enable_i
    output logic [7:0] held_buttons_o,
    output logic       pads_taken_o,

    // See work_ram.
    output logic        ram_request_o,
    input  logic        ram_reply_i,
    output logic        ram_write_o,
    output logic [14:0] ram_addr_o,
    output logic [ 7:0] ram_wdata_o,
    input  logic [ 7:0] ram_rdata_i
);
  logic [8:0] buttons_q, told_q;
  logic [7:0] until_rest_q;  // a console in reset is clocked for a while after each write
  logic may_run_q;

  assign buttons_changed_o = buttons_q != told_q;
  assign busy_o = !mode_o.run && !resting_o;

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    told_q <= buttons_q;
    if (tick_i) buttons_q <= buttons_i;

    if (busy_o) begin
      until_rest_q <= until_rest_q - 8'd1;
      resting_o <= until_rest_q == '0;
      mode_o.run <= may_run_q;
    end
    if (access_i && write_i || rst_i) {until_rest_q, resting_o} <= {8'hFF, 1'b0};

    if (access_i && write_i)
      case (addr_i)
        helper_regs::CONTROL_MODE: begin
          mode_o <= {wdata_i[9:1], wdata_i[0] && mode_o.run};
          may_run_q <= wdata_i[0];
        end
        helper_regs::CONTROL_CARD_BANKS: card_banks_o <= wdata_i[8:0];
        helper_regs::CONTROL_HELD_BUTTONS: held_buttons_o <= wdata_i[7:0];
        helper_regs::CONTROL_PADS_TAKEN: pads_taken_o <= wdata_i[0];
        helper_regs::CONTROL_RAM: begin
          {ram_write_o, ram_addr_o, ram_wdata_o} <= wdata_i;
          ram_request_o <= !ram_reply_i;
        end
        default: ;
      endcase
    else if (access_i)
      case (addr_i)
        helper_regs::CONTROL_BUTTONS: rdata_o <= 10'(buttons_q);
        helper_regs::CONTROL_RAM: rdata_o <= 10'({ram_request_o != ram_reply_i, ram_rdata_i});
        default: rdata_o <= mode_o;
      endcase

    if (rst_i) begin
      {mode_o, may_run_q} <= '0;
      {card_banks_o, held_buttons_o, pads_taken_o, buttons_q, ram_request_o, ram_write_o} <= '0;
    end
  end
endmodule
