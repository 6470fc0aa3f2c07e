`include "clocked.svh"

// The Arcade Card: four ports onto 2 MB of outside memory, and a 32-bit shifter.
module arcade_card (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        wake_i,
    output logic        working_o,
    input  logic        write_i,
    input  logic        data_access_i,
    input  logic [ 1:0] port_i,
    input  logic [12:0] offset_i,
    input  logic [ 7:0] wdata_i,
    output logic [ 7:0] rdata_o,    // at offset_i; $FF if that is no register
    output logic [20:0] mem_addr_o  // where port_i points
);
  localparam logic [31:0] IDENTITY = 32'h51_10_00_00;

  logic [63:0] port_registers[4];
  logic [20:0] port_addr[4];
  logic [3:0] port_working;

  assign mem_addr_o = port_addr[port_i];
  assign working_o  = |port_working;

  for (genvar n = 0; n < 4; n++) begin : ports
    arcade_port #(
        .NUMBER(n)
    ) generator (
        .clk_i,
        .rst_i,
        .wake_i,
        .working_o  (port_working[n]),
        .write_i,
        .data_access_i,
        .port_i,
        .offset_i,
        .wdata_i,
        .registers_o(port_registers[n]),
        .mem_addr_o (port_addr[n])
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
    end else if (write_i) begin
      if (offset_i[12:2] == cd_regs::ARCADE_VALUE[12:2]) value_q[8*offset_i[1:0]+:8] <= wdata_i;
      if (offset_i[12:1] == cd_regs::ARCADE_SHIFT[12:1]) begin
        value_q <= moved(wdata_i[3:0], offset_i == cd_regs::ARCADE_ROTATE);
      end
      if (offset_i == cd_regs::ARCADE_SHIFT) shift_q <= wdata_i;
      if (offset_i == cd_regs::ARCADE_ROTATE) rotate_q <= wdata_i;
    end
  end

  logic [3:0] port_byte;

  assign port_byte = offset_i[3:0] - cd_regs::ARCADE_BASE[3:0];
  assign rdata_o =
      offset_i[12:7] == cd_regs::ARCADE_DATA[12:7] ?
          8'({64'hFFFF_FFFF_FFFF_FFFF, port_registers[port_i]} >> 8 * port_byte) :
      offset_i[12:2] == cd_regs::ARCADE_VALUE[12:2] ? value_q[8*offset_i[1:0]+:8] :
      offset_i == cd_regs::ARCADE_SHIFT ? shift_q :
      offset_i == cd_regs::ARCADE_ROTATE ? rotate_q :
      offset_i[12:2] == cd_regs::ARCADE_ID[12:2] ? IDENTITY[8*offset_i[1:0]+:8] : 8'hFF;
endmodule
