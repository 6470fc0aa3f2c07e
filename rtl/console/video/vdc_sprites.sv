// The sprite unit. The sprites of a line are found during the line before, fetched in the
// blanking between the two, and drawn into a buffer from which the line is shown.
module vdc_sprites (
    input  logic           clk_i,
    input  logic           dot_tick_i,
    input  logic           no_limit_i,
    input  logic [1:0]     access_i,        // MWR's SM

    input  logic [2:0]     dot_i,
    input  logic           odd_char_i,
    input  logic           paused_i,
    input  logic           display_time_i,
    input  vdc_pkg::mark_e mark_i,
    input  logic           draws_next_line_i,
    input  logic [9:0]     next_raster_i,

    input  logic           store_i,         // a word of the sprite table
    input  logic [7:0]     store_word_i,
    input  logic [15:0]    store_data_i,

    output logic           claims_vram_o,
    output logic           read_o,
    output logic [15:0]    address_o,
    input  logic [15:0]    pattern_i,

    output logic           overflow_o,      // the search has found a 17th cell
    output logic           out_of_time_o,   // cells remain as the background fetch starts

    output logic [3:0]     color_o,         // the rest mean nothing while it is 0
    output logic [3:0]     palette_o,
    output logic           in_front_o,
    output logic           collision_o
);
  logic [6:0] found_sprites;
  logic [4:0] found_cells;
  logic [5:0] list_index;
  vdc_pkg::sprite_t listed;

  vdc_sprite_search search (
      .clk_i, .dot_tick_i, .mark_i, .draws_next_line_i, .next_raster_i,
      .store_i, .store_word_i, .store_data_i, .overflow_o,
      .beat_i      (dot_i[1:0]),
      .late_start_i(access_i >= vdc_pkg::SPRITE_ACCESS_2_DOTS),
      .sprites_o   (found_sprites),
      .cells_o     (found_cells),
      .list_index_i(list_index),
      .listed_o    (listed)
  );

  logic cell_valid;
  vdc_pkg::placement_t cell_place;
  logic [63:0] cell_pixels;

  vdc_sprite_fetch fetch (
      .clk_i, .dot_tick_i, .no_limit_i, .paused_i, .mark_i, .access_i,
      .out_of_time_o, .claims_vram_o, .read_o, .address_o, .pattern_i,
      .beat_i       (dot_i[1:0]),
      .sprites_i    (found_sprites),
      .cells_i      (found_cells),
      .list_index_o (list_index),
      .listed_i     (listed),
      .cell_valid_o (cell_valid),
      .cell_place_o (cell_place),
      .cell_pixels_o(cell_pixels)
  );

  vdc_sprite_line line (
      .clk_i, .dot_tick_i, .dot_i, .odd_char_i, .paused_i, .display_time_i, .mark_i,
      .color_o, .palette_o, .in_front_o, .collision_o,
      .cell_valid_i (cell_valid),
      .cell_place_i (cell_place),
      .cell_pixels_i(cell_pixels)
  );
endmodule
