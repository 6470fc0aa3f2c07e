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
    input  logic                dot_tick_i,
    input  logic                no_limit_i,
    input  logic [1:0]          beat_i,
    input  logic                paused_i,
    input  vdc_pkg::mark_e      mark_i,
    input  logic [1:0]          access_i,       // MWR's SM

    input  logic [6:0]          sprites_i,
    input  logic [4:0]          cells_i,
    output logic [5:0]          list_index_o,
    input  vdc_pkg::sprite_t    listed_i,
    output logic                out_of_time_o,

    output logic                claims_vram_o,
    output logic                read_o,
    output logic [15:0]         address_o,
    input  logic [15:0]         pattern_i,

    output logic                cell_valid_o,   // for beats 0 to 3
    output vdc_pkg::placement_t cell_place_o,
    output logic [63:0]         cell_pixels_o   // rotated right by x mod 16
);
  logic awake_q;              // a line without sprites costs the simulator nothing
  logic blanking_q, open_q;   // the chip's time for fetching, and ours
  logic [6:0] quads_q;        // groups of four dots that the chip has spent on this line's cells
  logic claims_next_q;
  logic [6:0] index_q;
  logic right_half_q;         // the listed sprite is wide and its left cell has been chosen

  // A cell is first asked for, and then arriving.
  logic asking_q, arriving_q;
  logic [15:0] row_address_q;
  logic asked_mirrored_q, mirrored_q;
  vdc_pkg::placement_t asked_place_q, place_q;
  logic [63:0] pixels_q;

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

  assign list_index_o = index_q[5:0];
  assign read_o = asking_q && !paused_i;
  assign out_of_time_o = mark_i == vdc_pkg::MARK_FETCH && cells_remain(quads_q, cells_i, access_i);
  assign address_o = row_address_q | 16'({
    beat_i + 2'd1 & {access_i != vdc_pkg::SPRITE_ACCESS_2_PLANES, 1'b1}, 4'b0
  });

  task automatic take_cell(input vdc_pkg::sprite_t sprite);
    row_address_q <= {sprite.pattern, 2'b0, sprite.row};
    if (sprite.wide) row_address_q[6] <= right_half_q != sprite.mirrored;
    if (access_i == vdc_pkg::SPRITE_ACCESS_2_PLANES) row_address_q[5] <= sprite.high_planes;
    asked_mirrored_q <= sprite.mirrored;
    asked_place_q <= sprite.place;
    if (right_half_q) asked_place_q.x <= sprite.place.x + 10'd16;
    if (!sprite.wide || right_half_q) index_q <= index_q + 7'd1;
    right_half_q <= sprite.wide && !right_half_q;
  endtask

  task automatic choose_cell;
    logic claims, due;
    claims = blanking_q && cells_remain(quads_q, cells_i, access_i);
    if (no_limit_i) due = open_q && index_q != sprites_i;
    else due = claims && &(quads_q[1:0] | ~quads_per_cell_less_one(access_i));
    claims_next_q <= claims;
    if (claims) quads_q <= quads_q + 7'd1;
    asking_q <= due;
    if (due) take_cell(listed_i);
  endtask

  task automatic begin_cell;
    claims_vram_o <= claims_next_q;
    cell_valid_o <= arriving_q;
    arriving_q <= asking_q;
    mirrored_q <= asked_mirrored_q;
    place_q <= asked_place_q;
  endtask

  task automatic receive_plane;
    logic [15:0] plane;
    logic [63:0] pixels;
    plane = pattern_i;
    if (mirrored_q) for (int i = 0; i < 16; i++) plane[i] = pattern_i[15-i];
    plane = 16'({plane, plane} >> place_q.x[3:0]);
    if (beat_i[1] && access_i == vdc_pkg::SPRITE_ACCESS_2_PLANES) plane = '0;
    // Each plane enters at the top of the pixels' four bits.
    pixels = (pixels_q & ~vdc_pkg::PIXEL_LOW_BITS) >> 1 | vdc_pkg::spread(plane) << 3;
    pixels_q <= pixels;
    if (beat_i == 2'd3) begin
      cell_pixels_o <= pixels;
      cell_place_o <= place_q;
    end
  endtask

  task automatic start_over;
    awake_q <= no_limit_i;
    open_q <= 1'b1;
    blanking_q <= 1'b0;
    quads_q <= '0;
    index_q <= '0;
    right_half_q <= 1'b0;
    claims_next_q <= 1'b0;
    claims_vram_o <= 1'b0;
    asking_q <= 1'b0;
    arriving_q <= 1'b0;
    cell_valid_o <= 1'b0;
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (awake_q && !paused_i) begin
      if (arriving_q) receive_plane();
      if (beat_i == 2'd2) choose_cell();
      else if (beat_i == 2'd3) begin_cell();
    end

    if (mark_i != vdc_pkg::MARK_NONE) begin
      case (mark_i)
        vdc_pkg::MARK_SEARCH: start_over();
        vdc_pkg::MARK_NEXT_LINE: begin
          blanking_q <= 1'b1;
          if (sprites_i != '0) awake_q <= 1'b1;
        end
        vdc_pkg::MARK_LATCH_COLUMN: {blanking_q, open_q} <= '0;
        default: ;
      endcase
    end
  end
endmodule
