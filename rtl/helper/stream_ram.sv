`include "clocked.svh"

// 64 KB through which sectors pass from the card to the drive. Read data comes a clock later and
// stands until that port's next read.
module stream_ram (
    input logic clk_i,

    input  logic        enable_i,  // high at least with access_i
    input  logic        access_i,
    input  logic [ 3:0] write_bytes_i,
    input  logic [15:2] addr_i,
    input  logic [31:0] wdata_i,
    output logic [31:0] rdata_o,

    input  logic        drive_read_i,
    input  logic [15:2] drive_addr_i,
    output logic [31:0] drive_rdata_o
);
  // The drive never reads a word while it is being written.
  (* no_rw_check *) logic [31:0] cells[16384];

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    if (access_i) begin
      for (int i = 0; i < 4; i++) if (write_bytes_i[i]) cells[addr_i][8*i+:8] <= wdata_i[8*i+:8];
      if (write_bytes_i == '0) rdata_o <= cells[addr_i];
    end
  end

  `ALWAYS_FF_IF(clk_i, drive_read_i) drive_rdata_o <= cells[drive_addr_i];
endmodule
