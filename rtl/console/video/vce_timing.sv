`include "clocked.svh"

// The VCE's dot clock and sync generator. A line is always 1365 clocks. At 4 and 2 clocks a dot
// that leaves one over, which goes to the first dot of HSYNC.
module vce_timing (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       resting_i,      // see console
    input  logic [1:0] dot_clock_i,    // takes effect at the next HSYNC
    input  logic       extra_line_i,
    output logic       dot_tick_o,     // the last clock of a dot; held in reset
    output logic [1:0] dot_clock_o,    // 0, 1 or 2
    output logic       line_end_o,     // the last dot before HSYNC; held in reset
    output logic       frame_start_o,  // the first dot of VSYNC; held in reset
    output logic       hsync_o,
    output logic       vsync_o,
    output logic       visible_o
);
  typedef enum logic [2:0] {SYNC_EDGE, SYNC, BACK_PORCH, PICTURE, FRONT_PORCH, LAST_DOT} span_e;

  localparam logic [8:0] SYNC_LINES = 9'd3, FIRST_PICTURE_LINE = 9'd17, PICTURE_LINES = 9'd242;
  localparam logic [8:0] SHORT_FRAME_LINES = 9'd262;

  logic [4:0] countdown_q, next_dot_q;  // one-hot lengths in clocks
  span_e span_q;
  logic [9:0] dots_left_q;
  logic [8:0] line_q;

  // This is all of the video that the simulator runs on every clock.
  always_ff @(posedge clk_i) begin
    dot_tick_o <= rst_i ? !resting_i : countdown_q[1];
    countdown_q <= rst_i ? 5'd1 : countdown_q[0] ? next_dot_q : countdown_q >> 1;
  end

  task automatic enter(input span_e span, input logic [9:0] slow, middle, fast);
    span_q <= span;
    dots_left_q <= (dot_clock_o[1] ? fast : dot_clock_o[0] ? middle : slow) - 10'd1;
  endtask

  task automatic start_line;
    logic last;
    last = line_q >= SHORT_FRAME_LINES - 9'd1 + 9'(extra_line_i);
    frame_start_o <= last;
    vsync_o <= last || line_q < SYNC_LINES - 9'd1;
    line_q <= last ? '0 : line_q + 9'd1;
    hsync_o <= 1'b1;
    line_end_o <= 1'b0;
    next_dot_q <= 5'b01000 >> dot_clock_o;
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_o) begin
    if (rst_i) begin
      // Start just after VSYNC, so that the first frame has a whole picture.
      span_q <= LAST_DOT;
      dots_left_q <= '0;
      line_q <= SYNC_LINES - 9'd1;
      dot_clock_o <= '0;
      // A console powers up with its CPU cycles in one of three phases to the line. This first
      // dot picks the phase that gives the measured latch points.
      next_dot_q <= 5'b00100;
      {line_end_o, frame_start_o} <= '1;
      {hsync_o, vsync_o, visible_o} <= '0;
    end else if (dots_left_q != '0) begin
      dots_left_q <= dots_left_q - 10'd1;
    end else begin
      case (span_q)
        SYNC_EDGE: begin
          enter(SYNC, 58, 78, 117);  // until clock 237
          frame_start_o <= 1'b0;
        end
        SYNC: begin
          enter(BACK_PORCH, 1, 1, 2);
          hsync_o <= 1'b0;
        end
        BACK_PORCH: begin
          enter(PICTURE, 270, 360, 540);  // 1080 clocks
          visible_o <= line_q - FIRST_PICTURE_LINE < PICTURE_LINES;
        end
        PICTURE: begin
          enter(FRONT_PORCH, 10, 14, 21);
          visible_o <= 1'b0;
        end
        FRONT_PORCH: begin
          span_q <= LAST_DOT;
          line_end_o <= 1'b1;
          dot_clock_o <= dot_clock_i[1] ? 2'd2 : dot_clock_i;
          next_dot_q <= dot_clock_i == 2'd0 ? 5'b10000 : 5'b00100;
        end
        default: begin
          span_q <= SYNC_EDGE;
          start_line();
        end
      endcase
    end
  end
endmodule
