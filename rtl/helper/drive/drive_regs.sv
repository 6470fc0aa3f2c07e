// The drive port's register map. All times are in master clocks.
// The build makes the C header from this list.
package drive_regs;

  // Byte offsets
  localparam logic [7:0] DRIVE_EVENTS = 8'h00;  // a read clears them
  localparam logic [7:0] DRIVE_STEP_BYTES = 8'h04;  // address, count; a write cancels the step
  localparam logic [7:0] DRIVE_STEP_PACE = 8'h08;  // lines to first REQ, ACK's fall to next REQ
  localparam logic [7:0] DRIVE_STEP_START = 8'h0C;  // delay since the last step or SEL, lines
  localparam logic [7:0] DRIVE_RECEIVED = 8'h10;  // three words: the step's first bytes
  localparam logic [7:0] DRIVE_FRAME = 8'h20;  // the next frame: sound address, subcode address
  localparam logic [7:0] DRIVE_SILENCE = 8'h24;  // a write mutes this frame and the next

  // DRIVE_EVENTS
  localparam logic [3:0] DRIVE_EVENT_STEP_DONE = 4'h1;
  localparam logic [3:0] DRIVE_EVENT_SELECT = 4'h2;
  localparam logic [3:0] DRIVE_EVENT_RESET = 4'h4;  // no step starts until this has been read
  localparam logic [3:0] DRIVE_EVENT_FRAME = 4'h8;  // the next frame is wanted
  localparam logic [4:0] DRIVE_SELECT_ID_SHIFT = 5'h08;  // the data lines at SEL

  // DRIVE_STEP_BYTES, DRIVE_STEP_PACE and DRIVE_STEP_START
  localparam logic [4:0] DRIVE_COUNT_SHIFT = 5'h10;
  localparam logic [4:0] DRIVE_GAP_SHIFT = 5'h10;
  localparam logic [4:0] DRIVE_LINES_SHIFT = 5'h18;
  localparam logic [3:0] DRIVE_LINE_IO = 4'h1;
  localparam logic [3:0] DRIVE_LINE_CD = 4'h2;
  localparam logic [3:0] DRIVE_LINE_MSG = 4'h4;
  localparam logic [3:0] DRIVE_LINE_BSY = 4'h8;

  // DRIVE_FRAME. Both addresses are of words, which leaves their low bits for flags.
  localparam logic [4:0] DRIVE_SUBCODE_SHIFT = 5'h10;
  localparam logic [31:0] DRIVE_FRAME_SOUND = 32'h00000001;
  localparam logic [31:0] DRIVE_FRAME_EMPHASIS = 32'h00000002;
  localparam logic [31:0] DRIVE_FRAME_SUBCODE = 32'h00010000;

  // Fixed sizes and times
  localparam logic [3:0] DRIVE_RECEIVED_BYTES = 4'hC;
  localparam logic [7:0] DRIVE_REQ_HOLD = 8'h16;  // ACK's rise to REQ's fall, about 1 us
  localparam logic [6:0] DRIVE_FRAME_EVENT_SYMBOL = 7'h4A;  // of 98: 3.3 ms before the frame

endpackage
