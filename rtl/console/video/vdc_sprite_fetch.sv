`include "clocked.svh"

// Fetches the patterns of the sprites that the search found, a cell of 16 pixels at a time,
// between the end of one display phase and the background fetch of the next.
//
//   beat 2   choose the next cell and take its sprite from the search's list
//   beat 3   ask for plane 0; hand the previous cell to the line buffer
//   0, 1, 2  ask for planes 1, 2, 3
//
// With the limit lifted, cells are fetched as soon as they are found, all line long. VRAM is
// still claimed for as long as the real chip would claim it, so programs keep their timing.
module vdc_sprite_fetch (
    input  logic                clk_i,
    input  logic                rst_i,
    input  logic                dot_tick_i,
    input  logic                no_limit_i,
    input  logic [1:0]          beat_i,
    input  logic                paused_i,
    input  vdc_pkg::mark_e      mark_i,
    input  logic [1:0]          access_i,       // MWR's SM

    input  logic [6:0]          sprites_i,
    input  logic [4:0]          cells_i,
    output logic                take_o,
    output logic [5:0]          take_index_o,
    input  vdc_pkg::sprite_t    sprite_i,
    output logic                out_of_time_o,

    output logic                claims_vram_o,
    output logic                read_o,
    output logic [15:0]         address_o,
    input  logic [15:0]         pattern_i,

    output logic                cell_valid_o,   // for beats 0 to 3
    output vdc_pkg::placement_t cell_place_o,
    output logic [63:0]         cell_planes_o   // each rotated right by x mod 16; plane 0 is lowest
);
  logic awake_q;              // a line without sprites costs the simulator nothing
  logic blanking_q, open_q;   // the chip's time for fetching, and ours
  logic [6:0] quads_q;        // groups of four dots that the chip has spent on this line's cells
  logic claims_next_q;
  logic [6:0] index_q;
  logic asking_q, right_half_q;
  logic arriving_q, mirrored_q;
  vdc_pkg::placement_t place_q;
  logic [47:0] planes_q;

  // A cell takes 4, 4, 8 or 16 dots.
  function automatic logic [1:0] quads_per_cell_less_one(input logic [1:0] access);
    quads_per_cell_less_one = {access == vdc_pkg::SPRITE_ACCESS_4_DOTS, access[1]};
  endfunction

  function automatic logic cells_remain(input logic [6:0] quads, input logic [4:0] cells,
                                        input logic [1:0] access);
    case (access)
      vdc_pkg::SPRITE_ACCESS_2_DOTS: cells_remain = quads[5:1] != cells;
      vdc_pkg::SPRITE_ACCESS_4_DOTS: cells_remain = quads[6:2] != cells;
      default: cells_remain = quads[4:0] != cells;
    endcase
  endfunction

  logic half_done_q;  // sprite_i is wide and only its left cell has been chosen

  assign take_o = awake_q && beat_i == 2'd2 && !paused_i && !half_done_q;
  assign take_index_o = index_q[5:0];
  assign read_o = asking_q && !paused_i;
  assign out_of_time_o = mark_i == vdc_pkg::MARK_FETCH && cells_remain(quads_q, cells_i, access_i);

  always_comb begin
    address_o = {sprite_i.pattern, beat_i + 2'd1, sprite_i.row};
    if (asking_q) begin
      if (sprite_i.wide) address_o[6] = right_half_q != sprite_i.mirrored;
      if (access_i == vdc_pkg::SPRITE_ACCESS_2_PLANES) address_o[5] = sprite_i.high_planes;
    end
  end

  task automatic choose_cell;
    logic claims, due;
    claims = blanking_q && cells_remain(quads_q, cells_i, access_i);
    due = claims && &(quads_q[1:0] | ~quads_per_cell_less_one(access_i));
    claims_next_q <= claims;
    if (claims) quads_q <= quads_q + 7'd1;
    asking_q <= no_limit_i ? open_q && index_q != sprites_i : due;
    right_half_q <= half_done_q;
  endtask

  task automatic begin_cell;
    claims_vram_o <= claims_next_q;
    arriving_q <= asking_q;
    if (asking_q) begin
      mirrored_q <= sprite_i.mirrored;
      place_q <= sprite_i.place;
      if (right_half_q) place_q.x <= sprite_i.place.x + 10'd16;
      half_done_q <= sprite_i.wide && !right_half_q;
      if (!sprite_i.wide || right_half_q) index_q <= index_q + 7'd1;
    end
  endtask

  task automatic receive_plane;
    logic [15:0] plane;
    plane = pattern_i;
    if (mirrored_q) for (int i = 0; i < 16; i++) plane[i] = pattern_i[15-i];
    plane = 16'({plane, plane} >> place_q.x[3:0]);
    if (beat_i[1] && access_i == vdc_pkg::SPRITE_ACCESS_2_PLANES) plane = '0;
    planes_q <= {plane, planes_q[47:16]};
    if (beat_i == 2'd3) begin
      cell_planes_o <= {plane, planes_q};
      cell_place_o <= place_q;
    end
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (awake_q && !paused_i) begin
      if (arriving_q) receive_plane();
      if (beat_i == 2'd2) begin
        choose_cell();
      end else if (beat_i == 2'd3) begin
        cell_valid_o <= arriving_q;
        begin_cell();
      end
    end

    if (mark_i == vdc_pkg::MARK_SEARCH || rst_i) begin
      awake_q <= no_limit_i;
      open_q <= 1'b1;
      blanking_q <= 1'b0;
      quads_q <= '0;
      index_q <= '0;
      half_done_q <= 1'b0;
      claims_next_q <= 1'b0;
      claims_vram_o <= 1'b0;
      asking_q <= 1'b0;
      arriving_q <= 1'b0;
      cell_valid_o <= 1'b0;
    end else if (mark_i == vdc_pkg::MARK_NEXT_LINE) begin
      blanking_q <= 1'b1;
      if (sprites_i != '0) awake_q <= 1'b1;
    end else if (mark_i == vdc_pkg::MARK_LATCH_COLUMN) begin
      blanking_q <= 1'b0;
      open_q <= 1'b0;
    end
  end
endmodule
