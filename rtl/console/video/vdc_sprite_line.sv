`include "clocked.svh"

// Two lines of sprite pixels: cells are drawn into one while the other is shown. It stands for
// the chip's 16 shift registers, gives the same pixels, and is far cheaper to simulate.
//
// A line is 64 groups of 16 pixels, kept as bit planes with the leftmost pixel on top. A cell
// falls across two groups. Cells come in order of rank, so each fills only empty pixels.
//
//   beat    0          1           2               3
//   read    left group right group group to show
//   write              left group  right group
module vdc_sprite_line (
    input  logic                clk_i,
    input  logic                rst_i,
    input  logic                dot_tick_i,
    input  logic [2:0]          dot_i,
    input  logic                odd_char_i,
    input  logic                paused_i,
    input  logic                display_time_i,
    input  vdc_pkg::mark_e      mark_i,

    input  logic                cell_valid_i,
    input  vdc_pkg::placement_t cell_place_i,
    input  logic [63:0]         cell_planes_i,

    output logic                opaque_o,     // from P+8; the rest mean something only with it
    output logic                in_front_o,
    output logic                collision_o,
    output logic [7:0]          pixel_o       // palette and colour
);
  localparam logic [5:0] FIRST_SHOWN_GROUP = 6'd2;  // X = 32

  typedef struct packed {
    logic [15:0] collision;    // sprite 0 covers another sprite here
    logic [15:0] sprite_zero;
    logic [15:0] in_front;
  } flags_t;

  (* no_rw_check *) logic [63:0] colors[128], palettes[128];
  (* no_rw_check *) logic [47:0] flags[128];
  logic [63:0] read_colors_q, read_palettes_q;
  flags_t read_flags_q;

  logic drawn_line_q;
  // The groups that hold anything. Clearing these stands for erasing the line.
  logic [63:0] drawn_groups_q, shown_groups_q;
  logic [5:0] shown_group_q;
  logic [63:0] shown_colors_q, shown_palettes_q;
  logic [15:0] shown_opaque_q, shown_in_front_q, shown_collision_q;

  function automatic logic [15:0] opaque(input logic [63:0] planes);
    opaque = planes[63:48] | planes[47:32] | planes[31:16] | planes[15:0];
  endfunction

  function automatic logic [3:0] pick(input logic [63:0] planes, input logic [3:0] position);
    for (int i = 0; i < 4; i++) pick[i] = 1'(planes >> position >> 16 * i);
  endfunction

  task automatic read_group(input logic [6:0] address);
    read_colors_q <= colors[address];
    read_palettes_q <= palettes[address];
    read_flags_q <= flags[address];
  endtask

  task automatic draw_into_group(input logic right);
    logic [5:0] group;
    logic [15:0] covered, won;
    logic [63:0] color, palette;
    flags_t flag;
    group = cell_place_i.x[9:4] + 6'(right);
    {color, palette, flag} = '0;
    if (drawn_groups_q[group]) begin
      color = read_colors_q;
      palette = read_palettes_q;
      flag = read_flags_q;
    end
    covered = opaque(cell_planes_i) & (16'hFFFF >> cell_place_i.x[3:0] ^ {16{right}});
    won = covered & ~opaque(color);
    for (int i = 0; i < 4; i++) if (cell_place_i.palette[i]) palette |= 64'(won) << 16 * i;
    flag.collision = flag.collision | covered & flag.sprite_zero;
    if (cell_place_i.sprite_zero) flag.sprite_zero = flag.sprite_zero | won;
    if (cell_place_i.in_front) flag.in_front = flag.in_front | won;
    colors[{drawn_line_q, group}] <= color | cell_planes_i & {4{won}};
    palettes[{drawn_line_q, group}] <= palette;
    flags[{drawn_line_q, group}] <= flag;
    drawn_groups_q[group] <= 1'b1;
  endtask

  task automatic show_next_group;
    shown_group_q <= shown_group_q + 6'd1;
    shown_groups_q <= shown_groups_q >> 1;
    if (shown_groups_q[0]) begin
      shown_opaque_q <= opaque(read_colors_q);
      shown_colors_q <= read_colors_q;
      shown_palettes_q <= read_palettes_q;
      shown_in_front_q <= read_flags_q.in_front;
      shown_collision_q <= read_flags_q.collision;
    end
  endtask

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin : step
    logic drawing, showing;
    drawing = cell_valid_i && !paused_i;
    showing = display_time_i && !odd_char_i;

    if (drawing && !dot_i[1] || showing && dot_i == 3'd6)
      read_group(dot_i[1] ? {!drawn_line_q, shown_group_q}
                          : {drawn_line_q, cell_place_i.x[9:4] + 6'(dot_i[0])});
    if (drawing && dot_i[1] != dot_i[0]) draw_into_group(dot_i[1]);

    shown_opaque_q <= shown_opaque_q << 1;
    if (showing && dot_i == 3'd7) show_next_group();

    if (mark_i == vdc_pkg::MARK_SEARCH || rst_i) begin
      drawn_line_q <= !drawn_line_q && !rst_i;
      drawn_groups_q <= '0;
      shown_groups_q <= drawn_groups_q >> FIRST_SHOWN_GROUP;
      shown_group_q <= FIRST_SHOWN_GROUP;
    end
  end

  assign opaque_o = shown_opaque_q[15];

  always_comb begin : select
    logic [3:0] position;
    position = {odd_char_i, ~dot_i};
    {in_front_o, collision_o, pixel_o} = '0;
    if (opaque_o) begin
      in_front_o = shown_in_front_q[position];
      collision_o = shown_collision_q[position];
      pixel_o = {pick(shown_palettes_q, position), pick(shown_colors_q, position)};
    end
  end
endmodule
