`include "clocked.svh"

// 8 KB seen four times over, or the SuperGrafx's 32 KB.
module work_ram (
    input  logic        clk_i,
    input  logic        enable_i,
    input  logic        select_i,  // with enable_i: read or write; rdata_o holds until the next
    input  logic        write_i,
    input  logic        sgx_i,
    input  logic [14:0] addr_i,
    input  logic [ 7:0] wdata_i,
    output logic [ 7:0] rdata_o,

    // A second user gets the cycles in which the RAM is not selected. Its access is outstanding
    // while the two toggles differ.
    input  logic        side_request_i,
    output logic        side_reply_o,
    input  logic        side_write_i,
    input  logic [14:0] side_addr_i,
    input  logic [ 7:0] side_wdata_i,
    output logic [ 7:0] side_rdata_o
);
  logic [7:0] cells[32768];
  logic side_served_q;

  `ALWAYS_FF_IF(clk_i, enable_i) begin : access
    logic [14:0] at;
    logic for_side;
    for_side = 1'b0;
    side_served_q <= 1'b0;
    if (side_request_i != side_reply_o) begin
      for_side = !select_i && !side_served_q;
      side_served_q <= for_side;
      if (side_served_q) {side_reply_o, side_rdata_o} <= {side_request_i, rdata_o};
    end
    if (select_i || for_side) begin
      at = select_i ? addr_i : side_addr_i;
      if (!sgx_i) at[14:13] = 2'b00;
      if (select_i ? write_i : side_write_i) cells[at] <= select_i ? wdata_i : side_wdata_i;
      else rdata_o <= cells[at];
    end
  end
endmodule
