`include "clocked.svh"

// Two lines of sprite pixels: cells are drawn into one while the other is shown. It stands for
// the chip's 16 shift registers, gives the same pixels, and is far cheaper to simulate.
//
// A line is 64 groups of 16 pixels, and a pixel has four bits each of colour, palette and flags.
// A cell falls across two groups. Cells come in order of rank, so each fills only empty pixels.
//
//   beat    0          1           2               3
//   read    left group right group group to show
//   write              left group  right group
module vdc_sprite_line (
    input  logic                clk_i,
    input  logic                dot_tick_i,
    input  logic [2:0]          dot_i,
    input  logic                odd_char_i,
    input  logic                paused_i,
    input  logic                display_time_i,
    input  vdc_pkg::mark_e      mark_i,

    input  logic                cell_valid_i,
    input  vdc_pkg::placement_t cell_place_i,
    input  logic [63:0]         cell_pixels_i,

    output logic [3:0]          color_o,      // from P+8; the rest mean nothing while it is 0
    output logic [3:0]          palette_o,
    output logic                in_front_o,
    output logic                collision_o   // sprite 0 covers another sprite here
);
  localparam logic [5:0] FIRST_SHOWN_GROUP = 6'd2;  // X = 32
  localparam int IN_FRONT = 3, COLLISION = 2, SPRITE_ZERO = 1;

  (* no_rw_check *) logic [63:0] colors[128], palettes[128], flags[128];
  logic [63:0] read_colors_q, read_palettes_q, read_flags_q;
  logic [63:0] shown_colors_q, shown_palettes_q, shown_flags_q;

  logic drawn_line_q;
  // The groups that hold anything. Clearing these stands for erasing the line.
  logic [63:0] drawn_groups_q, shown_groups_q;
  logic [5:0] shown_group_q;

  // In each pixel's low bit.
  function automatic logic [63:0] opaque(input logic [63:0] pixels);
    opaque = pixels | pixels >> 2;
    opaque = (opaque | opaque >> 1) & vdc_pkg::PIXEL_LOW_BITS;
  endfunction

  task automatic draw_into_group(input logic right);
    logic [5:0] group;
    logic [63:0] covered, won, color, palette, flag;
    group = cell_place_i.x[9:4] + 6'(right);
    color = drawn_groups_q[group] ? read_colors_q : '0;
    palette = drawn_groups_q[group] ? read_palettes_q : '0;
    flag = drawn_groups_q[group] ? read_flags_q & ~vdc_pkg::PIXEL_LOW_BITS : '0;

    covered = opaque(cell_pixels_i) & ({64{1'b1}} >> {cell_place_i.x[3:0], 2'b0} ^ {64{right}});
    won = covered & ~opaque(color);
    color |= cell_pixels_i & (won | won << 1 | won << 2 | won << 3);
    for (int i = 0; i < 4; i++) if (cell_place_i.palette[i]) palette |= won << i;
    flag |= (covered & flag >> SPRITE_ZERO) << COLLISION;
    if (cell_place_i.sprite_zero) flag |= won << SPRITE_ZERO;
    if (cell_place_i.in_front) flag |= won << IN_FRONT;

    colors[{drawn_line_q, group}] <= color;
    palettes[{drawn_line_q, group}] <= palette;
    flags[{drawn_line_q, group}] <= flag;
    drawn_groups_q[group] <= 1'b1;
  endtask

  task automatic show_next_pixel;
    shown_colors_q <= shown_colors_q << 4;
    shown_palettes_q <= shown_palettes_q << 4;
    shown_flags_q <= shown_flags_q << 4;
  endtask

  task automatic show_next_group;
    if (shown_groups_q[0]) begin
      shown_colors_q <= read_colors_q;
      shown_palettes_q <= read_palettes_q;
      shown_flags_q <= read_flags_q;
    end
    shown_group_q <= shown_group_q + 6'd1;
    shown_groups_q <= shown_groups_q >> 1;
  endtask

  task automatic swap_lines;
    drawn_line_q <= !drawn_line_q;
    shown_groups_q <= drawn_groups_q >> FIRST_SHOWN_GROUP;
    shown_group_q <= FIRST_SHOWN_GROUP;
    drawn_groups_q <= '0;
  endtask

  task automatic step;
    logic read;
    logic [6:0] address;
    read = 1'b0;
    address = {!drawn_line_q, shown_group_q};

    if (shown_colors_q != '0) show_next_pixel();
    if (dot_i == 3'd7) begin
      if (display_time_i && !odd_char_i) show_next_group();
    end else if (dot_i == 3'd6) begin
      read = display_time_i && !odd_char_i;
    end

    if (cell_valid_i && !paused_i) begin
      if (dot_i[1] != dot_i[0]) draw_into_group(dot_i[1]);
      if (!dot_i[1]) begin
        read = 1'b1;
        address = {drawn_line_q, cell_place_i.x[9:4] + 6'(dot_i[0])};
      end
    end

    if (read) begin
      read_colors_q <= colors[address];
      read_palettes_q <= palettes[address];
      read_flags_q <= flags[address];
    end
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (mark_i == vdc_pkg::MARK_SEARCH) swap_lines();
    else step();
  end

  assign color_o = shown_colors_q[63:60];
  assign palette_o = shown_palettes_q[63:60];
  assign in_front_o = shown_flags_q[60+IN_FRONT];
  assign collision_o = shown_flags_q[60+COLLISION];
endmodule
