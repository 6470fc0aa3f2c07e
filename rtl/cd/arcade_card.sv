`include "clocked.svh"

// The Arcade Card: four ports onto 2 MB of outside memory, and a 32-bit shifter.
module arcade_card (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        wake_i,
    output logic        working_o,
    input  logic        fitted_i,
    input  logic        strobe_i,
    input  logic        write_i,
    input  logic [20:0] addr_i,
    input  logic [ 7:0] wdata_i,
    output logic [ 7:0] rdata_o,       // combinational from addr_i; $FF if not a register
    output logic        mem_select_o,
    output logic [20:0] mem_addr_o
);
  logic [ 7:0] bank;
  logic [12:0] offset;
  logic in_io, in_port, in_port_bank;
  logic [1:0] port;

  assign {bank, offset} = addr_i;
  assign in_io = fitted_i && bank == pce_regs::BANK_IO;
  assign in_port = in_io && offset[12:7] == cd_regs::ARCADE_DATA[12:7];
  assign in_port_bank = fitted_i && bank[7:2] == cd_regs::BANK_ARCADE_PORTS[7:2];
  assign port = in_port_bank ? bank[1:0] : offset[5:4];

  logic [3:0][63:0] port_registers;
  logic [3:0][20:0] port_addr;
  logic [3:0] port_working;

  assign mem_select_o = in_port_bank || in_port && offset[3:1] == 0;
  assign mem_addr_o = port_addr[port];
  assign working_o = |port_working;

  for (genvar n = 0; n < 4; n++) begin : ports
    arcade_port generator (
        .clk_i,
        .rst_i,
        .wake_i,
        .working_o    (port_working[n]),
        .data_access_i(strobe_i && mem_select_o && port == n),
        .write_i      (strobe_i && write_i && in_port && port == n),
        .register_i   (offset[3:0]),
        .wdata_i,
        .registers_o  (port_registers[n]),
        .addr_o       (port_addr[n])
    );
  end

  logic [31:0] value_q;
  logic [7:0] shift_q, rotate_q;

  // Moves the value left by a signed count from -8 to 7.
  function automatic logic [31:0] moved(input logic [3:0] count, input logic rotate);
    logic [31:0] fill;
    fill  = rotate ? value_q : '0;
    moved = 32'({fill, value_q, fill[31:25]} >> (count ^ 4'd7));
  endfunction

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (rst_i) begin
      value_q  <= '0;
      shift_q  <= '0;
      rotate_q <= '0;
    end else if (strobe_i && write_i && in_io) begin
      if (offset[12:2] == cd_regs::ARCADE_VALUE[12:2]) value_q[8*offset[1:0]+:8] <= wdata_i;
      if (offset[12:1] == cd_regs::ARCADE_SHIFT[12:1]) value_q <= moved(wdata_i[3:0], offset[0]);
      if (offset == cd_regs::ARCADE_SHIFT) shift_q <= wdata_i;
      if (offset == cd_regs::ARCADE_ROTATE) rotate_q <= wdata_i;
    end
  end

  localparam logic [31:0] IDENTITY = 32'h51_10_00_00;
  logic [3:0] port_byte;

  assign port_byte = offset[3:0] - cd_regs::ARCADE_BASE[3:0];
  assign rdata_o =
      !in_io ? 8'hFF :
      in_port && !port_byte[3] ? port_registers[offset[5:4]][8*port_byte[2:0]+:8] :
      offset[12:2] == cd_regs::ARCADE_VALUE[12:2] ? value_q[8*offset[1:0]+:8] :
      offset == cd_regs::ARCADE_SHIFT ? shift_q :
      offset == cd_regs::ARCADE_ROTATE ? rotate_q :
      offset[12:2] == cd_regs::ARCADE_ID[12:2] ? IDENTITY[8*offset[1:0]+:8] : 8'hFF;
endmodule
