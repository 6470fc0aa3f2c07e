// Stands between the helper and its memory, and answers in the firmware's place until the ROM's
// program has loaded it. Writes always reach the memory.
module boot_rom (
    input  logic clk_i,     // the helper's
    input  logic rst_i,
    output logic booting_o,

    input  logic        request_i,
    input  logic        write_i,
    input  logic [24:2] addr_i,
    output logic        ack_o,
    output logic [31:0] rdata_o,

    output logic        memory_request_o,
    input  logic        memory_ack_i,
    input  logic [31:0] memory_rdata_i
);
  localparam int BITS = $clog2(board_regs::BOARD_ROM_BYTES);

  logic [31:0] words[board_regs::BOARD_ROM_BYTES/4];
  initial $readmemh("build/boot/rom.hex", words);

  logic selected, ack_q;
  logic passing_q;  // costs the ROM's program a clock, and keeps the decoding from the fast SDRAM clock
  logic [3:0] word_q;  // of the cache line; 8 when all are on their way
  logic [31:0] rdata_q;

  assign selected = booting_o && !write_i && addr_i[24:BITS] == helper_regs::HELPER_RAM_BASE[24:BITS];
  assign memory_request_o = request_i && (!booting_o || passing_q);
  assign ack_o = ack_q || memory_ack_i;
  assign rdata_o = ack_q ? rdata_q : memory_rdata_i;

  always_ff @(posedge clk_i) begin
    rdata_q <= words[{addr_i[BITS-1:5], word_q[2:0]}];
    passing_q <= request_i && !selected;
    ack_q <= request_i && selected && !word_q[3];
    word_q <= request_i && selected ? word_q + 4'd1 : '0;

    if (rst_i) booting_o <= 1'b1;
    else if (memory_ack_i && write_i && addr_i == board_regs::BOARD_START_FIRMWARE[24:2])
      booting_o <= 1'b0;
  end
endmodule
