`include "clocked.svh"

// 64 KB addressed in nibbles, the high one of each byte first.
module adpcm_ram (
    input  logic        clk_i,
    input  logic        wake_i,
    input  logic [16:0] read_addr_i,
    output logic [ 3:0] rdata_o,
    input  logic        write_i,
    input  logic [16:0] write_addr_i,
    input  logic [ 3:0] wdata_i
);
  logic [7:0] cells[65536];
  logic [7:0] byte_q;
  logic low_q;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    byte_q <= cells[read_addr_i[16:1]];
    low_q  <= read_addr_i[0];
    if (write_i) begin
      if (write_addr_i[0]) cells[write_addr_i[16:1]][3:0] <= wdata_i;
      else cells[write_addr_i[16:1]][7:4] <= wdata_i;
    end
  end

  assign rdata_o = low_q ? byte_q[3:0] : byte_q[7:4];
endmodule
