`include "clocked.svh"

// Chooses between the background's pixel and the sprites'.
module vdc_priority (
    input  logic             clk_i,
    input  logic             dot_tick_i,
    input  vdc_pkg::mark_e   mark_i,
    input  vdc_pkg::layers_t layers_i,
    input  logic             in_window_i,
    input  logic [3:0]       background_palette_i,
    input  logic [3:0]       background_color_i,
    input  logic [3:0]       sprite_palette_i,
    input  logic [3:0]       sprite_color_i,
    input  logic             sprite_in_front_i,
    input  logic             sprite_collision_i,
    output logic [8:0]       pixel_o,
    output logic             collision_o
);
  vdc_pkg::layers_t layers_q;

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin : choose
    logic background;
    collision_o <= 1'b0;
    if (!in_window_i) begin
      pixel_o <= vdc_pkg::PIXEL_BORDER;
      if (mark_i == vdc_pkg::MARK_LATCH_ROW) layers_q <= layers_i;
    end else begin
      background = layers_q.background && background_color_i != '0;
      if (background) pixel_o <= {1'b0, background_palette_i, background_color_i};
      else pixel_o <= vdc_pkg::PIXEL_BACKDROP;
      if (sprite_color_i != '0 && layers_q.sprites) begin
        if (sprite_in_front_i || !background) pixel_o <= {1'b1, sprite_palette_i, sprite_color_i};
        collision_o <= sprite_collision_i;
      end
    end
  end
endmodule
