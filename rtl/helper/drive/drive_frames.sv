`include "clocked.svh"

// Plays the disc's frames, 75 a second: 588 stereo samples and 98 subcode symbols each.
// If the firmware has queued no frame, the sound is silence and the last subcode repeats.
module drive_frames (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       enable_i,  // high with working_o, at due_o, with an access and in reset
    input  logic       restart_i,  // see drive_port
    output logic       working_o,
    output logic [8:0] due_o,
    input  logic [8:0] now_i,

    input  logic        write_i,
    input  logic [ 7:0] reg_addr_i,
    input  logic [31:0] reg_wdata_i,
    input  logic        clear_events_i,
    output logic        wanted_o,

    output logic        stream_read_o,
    output logic [15:2] stream_addr_o,
    input  logic [31:0] stream_rdata_i,

    output logic        sample_o,
    output logic [15:0] left_o,
    output logic [15:0] right_o,
    output logic        emphasis_o,
    output logic        subcode_valid_o,
    output logic [ 7:0] subcode_o
);

  // A sample lasts exactly 487 1/77 master clocks.
  localparam logic [8:0] SAMPLE_CLOCKS = 9'd487;
  localparam logic [6:0] SAMPLES_A_LEAP = 7'd77;
  localparam logic [2:0] SAMPLES_A_SYMBOL = 3'd6;
  localparam logic [6:0] SYMBOLS_A_FRAME = 7'd98;
  localparam logic [6:0] SYNC_SYMBOLS = 7'd2;

  typedef enum logic [2:0] {
    WAIT,
    READ_SOUND,
    READ_SYMBOL,
    LOAD_SYMBOL,
    PRESENT
  } state_e;

  typedef struct packed {
    logic        sound;
    logic        emphasis;
    logic        subcode;
    logic [15:2] sound_addr;
    logic [15:2] subcode_addr;
  } frame_t;

  state_e state_q;
  frame_t frame_q, next_q;
  logic queued_q;
  logic [8:0] due_q;
  logic [6:0] leap_q, symbol_q;
  logic [2:0] sample_q;  // within the symbol

  logic [6:0] stored_symbol;
  assign stored_symbol = symbol_q - SYNC_SYMBOLS;

  assign working_o = state_q != WAIT || restart_i;
  assign due_o = due_q;
  assign stream_read_o = state_q == READ_SOUND || state_q == READ_SYMBOL;
  assign stream_addr_o = state_q == READ_SOUND ? frame_q.sound_addr
      : frame_q.subcode_addr + 14'(stored_symbol[6:2]);
  assign sample_o = state_q == PRESENT;
  assign emphasis_o = frame_q.emphasis;
  assign subcode_valid_o = sample_o && frame_q.subcode && sample_q == '0;

  task automatic begin_sample();
    leap_q <= leap_q == SAMPLES_A_LEAP - 1'b1 ? '0 : leap_q + 1'b1;
    due_q  <= due_q + SAMPLE_CLOCKS + 9'(leap_q == '0);
    if (sample_q == '0 && symbol_q == '0) begin
      if (queued_q) frame_q <= next_q;
      else frame_q.sound <= 1'b0;
      queued_q <= 1'b0;
    end
    // Asking again while a late frame is still queued would overwrite it.
    if (sample_q == '0 && symbol_q == drive_regs::DRIVE_FRAME_EVENT_SYMBOL && !queued_q)
      wanted_o <= 1'b1;
  endtask

  task automatic end_sample();
    sample_q <= sample_q + 1'b1;
    if (sample_q == SAMPLES_A_SYMBOL - 1'b1) begin
      sample_q <= '0;
      symbol_q <= symbol_q == SYMBOLS_A_FRAME - 1'b1 ? '0 : symbol_q + 1'b1;
    end
  endtask

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    if (clear_events_i) wanted_o <= 1'b0;

    case (state_q)
      WAIT:
      if (now_i == due_q) begin
        begin_sample();
        state_q <= READ_SOUND;
      end
      READ_SOUND: begin
        frame_q.sound_addr <= frame_q.sound_addr + 1'b1;
        state_q <= READ_SYMBOL;
      end
      READ_SYMBOL: begin
        {right_o, left_o} <= frame_q.sound ? stream_rdata_i : '0;
        state_q <= LOAD_SYMBOL;
      end
      LOAD_SYMBOL: begin
        if (symbol_q < SYNC_SYMBOLS) subcode_o <= {symbol_q[0], 7'b0};
        else if (frame_q.subcode) subcode_o <= stream_rdata_i[8*stored_symbol[1:0]+:8];
        state_q <= PRESENT;
      end
      default: begin
        end_sample();
        state_q <= WAIT;
      end
    endcase

    if (write_i && reg_addr_i == drive_regs::DRIVE_FRAME) begin
      next_q.sound <= |(reg_wdata_i & drive_regs::DRIVE_FRAME_SOUND);
      next_q.emphasis <= |(reg_wdata_i & drive_regs::DRIVE_FRAME_EMPHASIS);
      next_q.subcode <= |(reg_wdata_i & drive_regs::DRIVE_FRAME_SUBCODE);
      next_q.sound_addr <= reg_wdata_i[15:2];
      next_q.subcode_addr <= reg_wdata_i[drive_regs::DRIVE_SUBCODE_SHIFT+2+:14];
      queued_q <= 1'b1;
    end
    if (write_i && reg_addr_i == drive_regs::DRIVE_SILENCE) begin
      frame_q.sound <= 1'b0;
      next_q.sound  <= 1'b0;
    end

    if (rst_i || restart_i) begin
      state_q <= rst_i ? PRESENT : WAIT;
      due_q <= rst_i ? SAMPLE_CLOCKS : now_i + SAMPLE_CLOCKS;
      {frame_q, queued_q, wanted_o, leap_q, symbol_q, sample_q} <= '0;
      {left_o, right_o, subcode_o} <= '0;
    end
  end

endmodule
