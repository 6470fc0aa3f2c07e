`include "clocked.svh"

// One of the Arcade Card's four address generators.
module arcade_port #(
    parameter logic [1:0] NUMBER = 0
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        wake_i,
    output logic        working_o,
    input  logic        write_i,
    input  logic        data_access_i,
    input  logic [ 1:0] port_i,
    input  logic [12:0] offset_i,
    input  logic [ 7:0] wdata_i,
    output logic [63:0] registers_o,  // registers 2 to 9, from the low byte
    output logic [20:0] mem_addr_o
);
  localparam logic [3:0] BASE = 4'(cd_regs::ARCADE_BASE);
  localparam logic [3:0] OFFSET = 4'(cd_regs::ARCADE_OFFSET);
  localparam logic [3:0] INCREMENT = 4'(cd_regs::ARCADE_INCREMENT);
  localparam logic [3:0] CONTROL = 4'(cd_regs::ARCADE_CONTROL);
  localparam logic [3:0] TRIGGER = 4'(cd_regs::ARCADE_TRIGGER);

  // Which write adds the offset into the base.
  typedef enum logic [1:0] {
    ADD_NEVER,
    ADD_ON_OFFSET_LOW,
    ADD_ON_OFFSET_HIGH,
    ADD_ON_TRIGGER
  } add_on_e;

  struct packed {
    logic    spare_7;
    add_on_e add_on;
    logic    step_base;  // else the offset steps
    logic    negative_offset;
    logic    spare_2;
    logic    use_offset;
    logic    step;
  } control_q;

  logic [23:0] base_q, sum;
  logic [15:0] offset_q, increment_q;
  logic add_q;  // a clock after the write, so that the new offset counts

  assign sum = base_q + {{8{control_q.negative_offset}}, offset_q};
  assign mem_addr_o = control_q.use_offset ? sum[20:0] : base_q[20:0];
  assign registers_o = {control_q, increment_q, offset_q, base_q};
  assign working_o = add_q;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    add_q <= 0;
    if (rst_i) begin
      base_q <= '0;
      offset_q <= '0;
      increment_q <= '0;
      control_q <= '0;
    end else if (add_q) begin
      base_q <= sum;
    end else if (data_access_i && port_i == NUMBER) begin
      if (control_q.step && control_q.step_base) base_q <= base_q + 24'(increment_q);
      if (control_q.step && !control_q.step_base) offset_q <= offset_q + increment_q;
    end else if (write_i && port_i == NUMBER && offset_i >> 7 == cd_regs::ARCADE_DATA >> 7) begin
      case (offset_i[3:0])
        BASE: base_q[7:0] <= wdata_i;
        BASE + 1: base_q[15:8] <= wdata_i;
        BASE + 2: base_q[23:16] <= wdata_i;
        OFFSET: {add_q, offset_q[7:0]} <= {control_q.add_on == ADD_ON_OFFSET_LOW, wdata_i};
        OFFSET + 1: {add_q, offset_q[15:8]} <= {control_q.add_on == ADD_ON_OFFSET_HIGH, wdata_i};
        INCREMENT: increment_q[7:0] <= wdata_i;
        INCREMENT + 1: increment_q[15:8] <= wdata_i;
        CONTROL: control_q <= wdata_i;
        TRIGGER: add_q <= control_q.add_on == ADD_ON_TRIGGER;
        default: ;
      endcase
    end
  end
endmodule
