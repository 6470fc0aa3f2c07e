`include "clocked.svh"

// The processor's two views of the playing disc: the PCM latch and the subcode byte.
module cd_latches (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        wake_i,
    output logic        timing_o,
    input  logic        slot_i,
    input  logic        read_i,
    input  logic        write_i,
    input  logic [12:0] offset_i,
    input  logic        sample_i,
    input  logic [15:0] left_i,
    input  logic [15:0] right_i,
    input  logic        subcode_valid_i,
    input  logic [ 7:0] subcode_i,
    output logic [15:0] pcm_o,
    output logic        pcm_side_o,  // 1: right
    output logic [ 7:0] subcode_o,
    output logic        subcode_flag_o
);
  // A sample is there within 112 cycles of the write, and further writes are ignored for two
  // sample periods (the verificator's "reg 1803:1").
  localparam logic [4:0] LATCH_SLOTS = 9;
  localparam logic [4:0] DEAF_SLOTS = 27;

  logic [4:0] deaf_slots_q;

  assign timing_o = deaf_slots_q != 0;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (timing_o) begin
      if (slot_i) begin
        deaf_slots_q <= deaf_slots_q - 1;
        if (deaf_slots_q == DEAF_SLOTS - LATCH_SLOTS + 1) pcm_o <= pcm_side_o ? right_i : left_i;
      end
    end else if (write_i && offset_i == cd_regs::CD_PCM_LOW) begin
      deaf_slots_q <= DEAF_SLOTS;
      pcm_side_o <= !pcm_side_o;
    end

    if (sample_i && subcode_valid_i) begin
      subcode_o <= subcode_i;
      subcode_flag_o <= 1;
    end else if (read_i && offset_i == cd_regs::CD_SUBCODE) begin
      subcode_flag_o <= 0;
    end

    if (rst_i) begin
      deaf_slots_q <= '0;
      pcm_o <= '0;
      pcm_side_o <= 0;
      subcode_o <= '0;
      subcode_flag_o <= 0;
    end
  end
endmodule
