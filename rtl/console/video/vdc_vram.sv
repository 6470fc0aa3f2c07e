`include "clocked.svh"

// 32K words of video memory. The upper half of the address space is empty: writes there are
// dropped and reads give 0.
//
// Sprite patterns are read through a second port, in the slots that vdc_slots keeps free for
// them. With the sprite limit lifted, that port fetches the extra cells without taking a slot
// from anyone.
module vdc_vram (
    input  logic           clk_i,
    input  logic           dot_tick_i,
    input  vdc_pkg::slot_e slot_i,
    input  logic [15:0]    address_i,
    input  logic           write_i,
    input  logic [15:0]    wdata_i,
    output vdc_pkg::slot_e served_o,  // the previous dot's slot, whose word rdata_o now holds
    output logic [15:0]    rdata_o,

    input  logic           pattern_read_i,
    input  logic [15:0]    pattern_address_i,
    output logic [15:0]    pattern_o
);
  (* no_rw_check *) logic [15:0] cells[32768];

  logic [15:0] word_q;
  logic empty_q;

  task automatic access(input logic [15:0] address);
    word_q <= cells[address[14:0]];
    empty_q <= address[15];
    if (write_i && !address[15]) cells[address[14:0]] <= wdata_i;
  endtask

  task automatic read_pattern(input logic [15:0] address);
    pattern_o <= address[15] ? '0 : cells[address[14:0]];
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) served_o <= slot_i;
  `ALWAYS_FF_IF(clk_i, dot_tick_i) if (slot_i != vdc_pkg::SLOT_IDLE) access(address_i);
  `ALWAYS_FF_IF(clk_i, dot_tick_i) if (pattern_read_i) read_pattern(pattern_address_i);

  assign rdata_o = empty_q ? '0 : word_q;
endmodule
