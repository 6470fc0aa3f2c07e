`include "clocked.svh"

// Counts the lines of a frame through its four phases, keeps the raster counter and decides
// burst mode. The phases go round by themselves, but the VCE's VSYNC forces the sync phase.
module vdc_vertical (
    input  logic                  clk_i,
    input  logic                  rst_i,
    input  logic                  dot_tick_i,
    input  logic                  frame_start_i,    // the first dot of VSYNC; held in reset
    input  vdc_pkg::mark_e        mark_i,
    input  vdc_pkg::frame_setup_t setup_i,
    input  vdc_pkg::layers_t      layers_i,
    input  logic [9:0]            raster_compare_i,
    output vdc_pkg::memory_mode_t memory_mode_o,
    output logic [9:0]            next_raster_o,    // 64 in the line before the window
    output logic                  draws_next_line_o,  // from MARK_FETCH
    output logic                  first_line_o,     // until MARK_FETCH of the window's first line
    output logic                  drawing_line_o,   // changes at MARK_FETCH
    output logic                  drawing_frame_o,  // from the first sprite fetch to VBlank
    output logic                  raster_hit_o,
    output logic                  window_ended_o    // VBlank starts at the coming MARK_FETCH
);
  typedef enum logic [1:0] {SYNC, START, DISPLAY, FINISH} phase_e;

  localparam logic [9:0] FIRST_RASTER = 10'd64;

  phase_e phase_q;
  logic [8:0] lines_left_q;  // in this phase, after this line
  logic [7:0] start_q, finish_q;
  logic [8:0] display_q;
  logic burst_q;
  // Decided a line ahead, so a window that VSYNC cuts short still has the line in which it falls.
  logic in_window_q, was_in_window_q;

  assign raster_hit_o = mark_i == vdc_pkg::MARK_NEXT_LINE && next_raster_o == raster_compare_i;

  function automatic logic window_next();
    window_next = phase_q == (lines_left_q == '0 ? START : DISPLAY);
  endfunction

  task automatic enter(input phase_e phase, input logic [8:0] lines_less_one);
    phase_q <= phase;
    lines_left_q <= lines_less_one;
  endtask

  task automatic enter_sync;
    enter(SYNC, 9'(setup_i.sync));
    start_q <= setup_i.start;
    display_q <= setup_i.display;
    finish_q <= setup_i.finish;
    memory_mode_o <= setup_i.memory;
  endtask

  task automatic next_phase;
    case (phase_q)
      SYNC: begin
        enter(START, 9'(start_q) + 9'd1);
        burst_q <= layers_i == '0;
      end
      START: begin
        enter(DISPLAY, display_q);
        first_line_o <= 1'b1;
        drawing_frame_o <= !burst_q;
      end
      DISPLAY:
        if (finish_q == '0) enter_sync();
        else enter(FINISH, 9'(finish_q) - 9'd1);
      FINISH: enter_sync();
    endcase
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (mark_i == vdc_pkg::MARK_NEXT_LINE) begin
      in_window_q <= window_next();
      window_ended_o <= was_in_window_q && !window_next();
      next_raster_o <= phase_q == START && lines_left_q == 9'd1 ? FIRST_RASTER
                                                                : next_raster_o + 10'd1;
      if (lines_left_q == '0) next_phase();
      else lines_left_q <= lines_left_q - 9'd1;
    end else if (mark_i == vdc_pkg::MARK_FETCH) begin
      was_in_window_q <= in_window_q;
      window_ended_o <= 1'b0;
      first_line_o <= 1'b0;
      draws_next_line_o <= window_next() && !burst_q;
      drawing_line_o <= in_window_q && !burst_q;
      drawing_frame_o <= in_window_q && !burst_q;
    end

    if (frame_start_i) begin
      enter_sync();
      if (rst_i) begin
        burst_q <= 1'b1;
        in_window_q <= 1'b0;
        was_in_window_q <= 1'b0;
        window_ended_o <= 1'b0;
        draws_next_line_o <= 1'b0;
        next_raster_o <= FIRST_RASTER;
        first_line_o <= 1'b0;
        drawing_line_o <= 1'b0;
        drawing_frame_o <= 1'b0;
      end
    end
  end
endmodule
