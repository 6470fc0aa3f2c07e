// What the boot ROM, the board's RTL and the flash image agree on.
// The build makes the C header from this list.
package board_regs;

  // Until the firmware starts, reads of this many bytes from HELPER_RAM_BASE give the boot ROM.
  localparam logic [31:0] BOARD_ROM_BYTES = 32'h0000_1000;
  // A write here takes the ROM away and resets the SoC.
  localparam logic [31:0] BOARD_START_FIRMWARE = 32'h01FF_FFFC;

  // The configuration flash. The bitstream comes first.
  localparam logic [31:0] FLASH_FIRMWARE = 32'h0024_0000;
  localparam logic [31:0] FLASH_BIOS = 32'h0038_0000;
  localparam logic [31:0] FLASH_END = 32'h0040_0000;

endpackage
