`include "clocked.svh"

// The HuC6270 video display controller, with its VRAM.
//
//   CPU -- registers -- horizontal, vertical -- marks to everything below
//       |- status
//       '- cpu_port --.
//          dma -------+-- slots -- vram --+-- background --.
//                                         '-- sprites -----+-- priority
module vdc (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       no_sprite_limit_i,

    input  logic       bus_tick_i,     // an access to any video chip ends, or reset
    input  logic       select_i,
    input  logic       write_i,
    input  logic [1:0] addr_i,
    input  logic [7:0] wdata_i,
    output logic [7:0] rdata_o,        // from bus_tick_i on
    output logic       stall_o,        // an access to offset 2 or 3 must wait
    output logic       irq_o,

    input  logic       dot_tick_i,     // a dot ends, or reset
    input  logic       line_end_i,
    input  logic       frame_start_i,
    input  logic       long_sync_i,
    output logic [8:0] pixel_o
);
  // ---- The CPU's side

  logic [4:0] selected;
  logic write_toggle;
  vdc_pkg::write_t last_write;
  vdc_pkg::events_t irq_enables, events, flags;
  vdc_pkg::layers_t layers, layers_early;
  logic [1:0] address_step;
  logic [9:0] raster_compare, scroll_x;
  logic [8:0] scroll_y;
  vdc_pkg::line_setup_t line_setup;
  vdc_pkg::frame_setup_t frame_setup;
  vdc_pkg::dma_mode_t dma_mode;
  logic [15:0] satb_source;

  vdc_registers registers (
      .clk_i, .rst_i, .bus_tick_i, .select_i, .write_i, .addr_i, .wdata_i,
      .selected_o      (selected),
      .write_toggle_o  (write_toggle),
      .last_write_o    (last_write),
      .irq_enables_o   (irq_enables),
      .layers_o        (layers),
      .layers_early_o  (layers_early),
      .address_step_o  (address_step),
      .raster_compare_o(raster_compare),
      .scroll_x_o      (scroll_x),
      .scroll_y_o      (scroll_y),
      .line_setup_o    (line_setup),
      .frame_setup_o   (frame_setup),
      .dma_mode_o      (dma_mode),
      .satb_source_o   (satb_source)
  );

  vdc_pkg::mark_e mark;
  vdc_pkg::slot_e served;
  logic window_ended, copy_done, satb_done, raster_hit, too_many_cells, out_of_time, collision;
  logic eventful;  // spares the simulator from working out the events in most dots
  assign eventful = mark != vdc_pkg::MARK_NONE || served >= vdc_pkg::SLOT_SATB || too_many_cells
                 || collision;
  assign events = {mark == vdc_pkg::MARK_FETCH && window_ended, copy_done, satb_done, raster_hit,
                   too_many_cells || out_of_time, collision};

  vdc_status status (
      .clk_i, .rst_i, .bus_tick_i, .dot_tick_i, .select_i, .write_i, .addr_i, .irq_o,
      .eventful_i(eventful),
      .events_i  (events),
      .enables_i (irq_enables),
      .flags_o   (flags)
  );

  logic [15:0] vram_rdata, read_buffer, cpu_address, cpu_word;
  logic cpu_busy, cpu_request, cpu_write;

  vdc_cpu_port cpu_port (
      .clk_i, .rst_i, .bus_tick_i, .dot_tick_i, .select_i, .write_i, .addr_i, .wdata_i, .stall_o,
      .selected_i    (selected),
      .address_step_i(address_step),
      .read_buffer_o (read_buffer),
      .busy_o        (cpu_busy),
      .request_o     (cpu_request),
      .vram_write_o  (cpu_write),
      .vram_address_o(cpu_address),
      .vram_wdata_o  (cpu_word),
      .served_i      (served == vdc_pkg::SLOT_CPU),
      .vram_rdata_i  (vram_rdata)
  );

  `ALWAYS_FF_IF(clk_i, bus_tick_i) begin
    case (addr_i)
      2'd0: rdata_o <= {1'b0, cpu_busy, flags};
      2'd1: rdata_o <= 8'h00;
      2'd2: rdata_o <= read_buffer[7:0];
      2'd3: rdata_o <= read_buffer[15:8];
    endcase
  end

  // ---- Timing

  logic [2:0] dot;
  logic odd_char, fetch_time, display_time, output_time, paused, high_planes;

  vdc_horizontal horizontal (
      .clk_i, .rst_i, .dot_tick_i, .line_end_i, .long_sync_i,
      .setup_i       (line_setup),
      .dot_o         (dot),
      .odd_char_o    (odd_char),
      .mark_o        (mark),
      .fetch_time_o  (fetch_time),
      .display_time_o(display_time),
      .output_time_o (output_time),
      .paused_o      (paused),
      .high_planes_o (high_planes)
  );

  vdc_pkg::memory_mode_t memory_mode;
  logic [9:0] next_raster;
  logic draws_next_line, first_line, drawing_line, drawing_frame;

  vdc_vertical vertical (
      .clk_i, .rst_i, .dot_tick_i, .frame_start_i,
      .mark_i           (mark),
      .setup_i          (frame_setup),
      .layers_i         (layers),
      .raster_compare_i (raster_compare),
      .memory_mode_o    (memory_mode),
      .next_raster_o    (next_raster),
      .draws_next_line_o(draws_next_line),
      .first_line_o     (first_line),
      .drawing_line_o   (drawing_line),
      .drawing_frame_o  (drawing_frame),
      .raster_hit_o     (raster_hit),
      .window_ended_o   (window_ended)
  );

  // ---- VRAM

  logic satb, copy, copy_has_word;
  logic [7:0] satb_word;
  logic [15:0] satb_address, copy_source, copy_destination, copy_word;

  vdc_dma dma (
      .clk_i, .rst_i, .dot_tick_i,
      .write_toggle_i    (write_toggle),
      .write_i           (last_write),
      .mode_i            (dma_mode),
      .satb_source_i     (satb_source),
      .mark_i            (mark),
      .window_ended_i    (window_ended),
      .drawing_frame_i   (drawing_frame),
      .served_i          (served),
      .vram_rdata_i      (vram_rdata),
      .satb_o            (satb),
      .satb_address_o    (satb_address),
      .satb_word_o       (satb_word),
      .satb_done_o       (satb_done),
      .copy_o            (copy),
      .copy_has_word_o   (copy_has_word),
      .copy_source_o     (copy_source),
      .copy_destination_o(copy_destination),
      .copy_word_o       (copy_word),
      .copy_done_o       (copy_done)
  );

  vdc_pkg::slot_e slot;
  logic [12:0] map_address;
  logic [15:0] tile_address, vram_address, vram_wdata, pattern_address, pattern_word;
  logic sprites_claim_vram, vram_write, pattern_read;

  vdc_slots slots (
      .dot_i             (dot),
      .paused_i          (paused),
      .background_i      (fetch_time && drawing_line),
      .tile_access_i     (memory_mode.tile_access),
      .high_planes_i     (high_planes),
      .map_address_i     (map_address),
      .tile_address_i    (tile_address),
      .sprites_i         (sprites_claim_vram),
      .satb_i            (satb),
      .satb_address_i    (satb_address),
      .copy_i            (copy),
      .copy_has_word_i   (copy_has_word),
      .copy_source_i     (copy_source),
      .copy_destination_i(copy_destination),
      .copy_word_i       (copy_word),
      .cpu_i             (cpu_request),
      .cpu_write_i       (cpu_write),
      .cpu_address_i     (cpu_address),
      .cpu_word_i        (cpu_word),
      .slot_o            (slot),
      .address_o         (vram_address),
      .write_o           (vram_write),
      .wdata_o           (vram_wdata)
  );

  vdc_vram vram (
      .clk_i, .dot_tick_i,
      .slot_i           (slot),
      .address_i        (vram_address),
      .write_i          (vram_write),
      .wdata_i          (vram_wdata),
      .served_o         (served),
      .rdata_o          (vram_rdata),
      .pattern_read_i   (pattern_read),
      .pattern_address_i(pattern_address),
      .pattern_o        (pattern_word)
  );

  // ---- The picture

  logic [3:0] background_palette, background_color;

  vdc_background background (
      .clk_i, .dot_tick_i,
      .dot_i             (dot),
      .mark_i            (mark),
      .first_line_i      (first_line),
      .drawing_line_i    (drawing_line),
      .map_tall_i        (memory_mode.map_tall),
      .map_width_i       (memory_mode.map_width),
      .scroll_x_i        (scroll_x),
      .scroll_y_i        (scroll_y),
      .write_toggle_i    (write_toggle),
      .write_target_i    (last_write.target),
      .map_address_o     (map_address),
      .tile_address_o    (tile_address),
      .served_i          (served),
      .vram_rdata_i      (vram_rdata),
      .palette_o         (background_palette),
      .color_o           (background_color)
  );

  logic [3:0] sprite_color, sprite_palette;
  logic sprite_in_front, sprite_collision;

  vdc_sprites sprites (
      .clk_i, .dot_tick_i,
      .no_limit_i       (no_sprite_limit_i),
      .access_i         (memory_mode.sprite_access),
      .dot_i            (dot),
      .odd_char_i       (odd_char),
      .paused_i         (paused),
      .display_time_i   (display_time),
      .mark_i           (mark),
      .draws_next_line_i(draws_next_line),
      .next_raster_i    (next_raster),
      .store_i          (served == vdc_pkg::SLOT_SATB),
      .store_word_i     (satb_word),
      .store_data_i     (vram_rdata),
      .claims_vram_o    (sprites_claim_vram),
      .read_o           (pattern_read),
      .address_o        (pattern_address),
      .pattern_i        (pattern_word),
      .overflow_o       (too_many_cells),
      .out_of_time_o    (out_of_time),
      .color_o          (sprite_color),
      .palette_o        (sprite_palette),
      .in_front_o       (sprite_in_front),
      .collision_o      (sprite_collision)
  );

  vdc_priority priority_circuit (
      .clk_i, .dot_tick_i, .pixel_o,
      .mark_i              (mark),
      .layers_i            (layers_early),
      .in_window_i         (output_time && drawing_line),
      .background_palette_i(background_palette),
      .background_color_i  (background_color),
      .sprite_palette_i    (sprite_palette),
      .sprite_color_i      (sprite_color),
      .sprite_in_front_i   (sprite_in_front),
      .sprite_collision_i  (sprite_collision),
      .collision_o         (collision)
  );
endmodule
