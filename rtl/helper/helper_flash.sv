`include "clocked.svh"

// An SPI master for the configuration flash: mode 0, at half the master clock.
module helper_flash (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i, access_i and busy_o

    input  logic        access_i,  // never with busy_o
    input  logic        write_i,
    input  logic [ 7:0] addr_i,
    input  logic [31:0] wdata_i,
    output logic [31:0] rdata_o,
    output logic        busy_o,

    output logic select_o,
    output logic sck_o,
    output logic mosi_o,
    input  logic miso_i   // sampled as sck_o falls, almost a whole period after it was driven
);
  logic [31:0] shifter_q;
  logic [4:0] bits_left_q;

  function automatic logic [31:0] swapped(input logic [31:0] word);
    swapped = {word[7:0], word[15:8], word[23:16], word[31:24]};
  endfunction

  assign mosi_o = shifter_q[31];

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    if (busy_o) begin
      sck_o <= !sck_o;
      if (sck_o) begin
        shifter_q <= {shifter_q[30:0], miso_i};
        bits_left_q <= bits_left_q - 5'd1;
        busy_o <= bits_left_q != '0;
      end
    end else if (access_i) begin
      rdata_o <= addr_i == helper_regs::FLASH_BYTE ? 32'(shifter_q[7:0]) : swapped(shifter_q);
      bits_left_q <= addr_i == helper_regs::FLASH_BYTE ? 5'd7 : 5'd31;
      if (write_i) shifter_q <= swapped(wdata_i);
      if (addr_i != helper_regs::FLASH_SELECT) busy_o <= write_i || addr_i == helper_regs::FLASH_NEXT;
      else if (write_i) select_o <= wdata_i[0];
    end

    if (rst_i) {busy_o, select_o, sck_o, shifter_q} <= '0;
  end
endmodule
