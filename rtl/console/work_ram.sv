`include "clocked.svh"

// 8 KB seen four times over, or the SuperGrafx's 32 KB.
module work_ram (
    input  logic        clk_i,
    input  logic        enable_i,
    input  logic        select_i,  // with enable_i: read or write; rdata_o holds from then on
    input  logic        write_i,
    input  logic        sgx_i,
    input  logic [14:0] addr_i,
    input  logic [ 7:0] wdata_i,
    output logic [ 7:0] rdata_o
);
  logic [7:0] cells[32768];

  `ALWAYS_FF_IF(clk_i, enable_i) begin : access
    logic [14:0] at;
    if (select_i) begin
      at = {sgx_i ? addr_i[14:13] : 2'b00, addr_i[12:0]};
      if (write_i) cells[at] <= wdata_i;
      else rdata_o <= cells[at];
    end
  end
endmodule
