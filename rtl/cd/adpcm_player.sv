`include "clocked.svh"

// The ADPCM sample clock, which rests while nothing plays, and the pacing of playback by it.
module adpcm_player (
    input  logic                clk_i,
    input  logic                rst_i,
    input  logic                wake_i,
    output logic                working_o,
    output logic                timing_o,
    input  cd_pkg::slot_phase_t phase_i,
    input  logic [3:0]          rate_i,      // 32087.5 / (16 - rate) nibbles a second
    input  logic                run_i,
    input  logic                no_more_i,   // the next byte is not to be played
    output logic                byte_due_o,  // pulses, in the third clock after a slot
    output logic                nibble_played_o,
    output logic                playing_o
);
  // The real unit has a resonator of its own. This is 32087.5 Hz in 2^-20 periods a slot.
  localparam logic [20:0] OSCILLATOR_STEP = 57964;
  // HuC's ADPCM test finds the flag set for 1.0 to 1.5 ms after a stop at 2 kHz.
  localparam logic [1:0] TRAILING_SAMPLES = 3;

  logic [19:0] oscillator_q;
  logic [ 3:0] divider_q;
  logic [ 1:0] trailing_q;
  logic carry_q, sample_clock_q, low_nibble_q;

  assign playing_o = trailing_q != 0;
  assign timing_o = run_i || playing_o;
  assign working_o = carry_q || sample_clock_q || byte_due_o || nibble_played_o;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    carry_q <= 0;
    if (phase_i == 0 && timing_o) {carry_q, oscillator_q} <= 21'(oscillator_q) + OSCILLATOR_STEP;

    sample_clock_q <= carry_q && &divider_q;
    if (!timing_o) divider_q <= rate_i;
    else if (carry_q) divider_q <= &divider_q ? rate_i : divider_q + 1;

    byte_due_o <= 0;
    nibble_played_o <= 0;
    if (!run_i) begin
      low_nibble_q <= 0;
      if (sample_clock_q && playing_o) trailing_q <= trailing_q - 1;
    end else if (sample_clock_q) begin
      trailing_q <= TRAILING_SAMPLES;
      low_nibble_q <= !low_nibble_q;
      byte_due_o <= !low_nibble_q;
      nibble_played_o <= low_nibble_q || !no_more_i;
    end

    if (rst_i) begin
      oscillator_q <= '0;
      carry_q <= 0;
      divider_q <= '0;
      trailing_q <= '0;
    end
  end
endmodule
