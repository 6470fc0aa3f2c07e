`include "clocked.svh"

// The count of bytes written but not yet read or played, and the two flags that follow it.
// The rules are those that the verificator's "adpcm len ctr" demands.
module adpcm_length (
    input  logic        clk_i,
    input  logic        clear_i,
    input  logic        wake_i,
    input  logic        load_i,       // level: follow the latch and do not count
    input  logic [15:0] latch_i,
    input  logic        read_i,       // at most one of these three pulses at a time
    input  logic        write_i,
    input  logic        play_i,
    output logic        exhausted_o,  // the next byte read or played will set END
    output logic        end_flag_o,
    output logic        half_flag_o
);
  localparam logic [16:0] HALF = 17'h8000;

  logic [16:0] length_q;

  assign exhausted_o = length_q == 0 && !load_i;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    if (clear_i) begin
      length_q <= '0;
      end_flag_o <= 0;
      half_flag_o <= 0;
    end else if (load_i) begin
      length_q   <= 17'(latch_i);
      end_flag_o <= 0;
      if (read_i || write_i || play_i) half_flag_o <= length_q < HALF;
    end else if (write_i) begin
      length_q <= length_q + 1;
      half_flag_o <= length_q < HALF;
      if (exhausted_o) end_flag_o <= 1;
    end else if (read_i || play_i) begin
      if (exhausted_o) begin
        // Playback ends with both flags set; going on past the end drops HALF, as a read does.
        end_flag_o  <= 1;
        half_flag_o <= play_i && !end_flag_o;
      end else begin
        length_q <= length_q - 1;
        half_flag_o <= length_q <= HALF;
      end
    end
  end
endmodule
