// Types shared by the parts of the HuC6270.
//
// Positions in a line are given in dots from P, the start of the display phase, and E, its
// end. A char is 8 dots.
package vdc_pkg;

  // The moments of a line at which other parts act. A mark lasts one dot and takes effect on
  // the edge that ends it.
  typedef enum logic [2:0] {
    MARK_NONE,
    MARK_LATCH_ROW,     // P-23: BYR and the layer switches are sampled
    MARK_LATCH_COLUMN,  // P-21: BXR is sampled; no further sprite cell is begun
    MARK_FETCH,         // P-16: the background fetch starts, or vertical blanking does
    MARK_SEARCH,        // P-8:  the search for the next line's sprites starts; held in reset
    MARK_NEXT_LINE      // E-5, or HSYNC if that comes first: the line counters step
  } mark_e;

  // Who uses VRAM in a dot. The block transfers come last.
  typedef enum logic [2:0] {
    SLOT_IDLE,
    SLOT_MAP,
    SLOT_PLANES_LOW,
    SLOT_PLANES_HIGH,
    SLOT_CPU,
    SLOT_SATB,
    SLOT_COPY_READ,
    SLOT_COPY_WRITE
  } slot_e;

  // One byte that the CPU wrote to a register.
  typedef struct packed {
    logic [4:0] target;
    logic       high;
    logic [7:0] data;
  } write_t;

  // Status bits 5-0, and their interrupt enables.
  typedef struct packed {
    logic vblank;
    logic copy_done;
    logic satb_done;
    logic raster;
    logic overflow;
    logic collision;
  } events_t;

  // CR bits 7-6.
  typedef struct packed {
    logic background;
    logic sprites;
  } layers_t;

  // DCR bits 4-2.
  typedef struct packed {
    logic satb_every_frame;
    logic destination_down;
    logic source_down;
  } dma_mode_t;

  // HSR, HDR and MWR bit 7: sampled once a line. Lengths are in chars, less one.
  typedef struct packed {
    logic       high_planes;  // CM
    logic [6:0] finish;       // HDE
    logic [6:0] display;      // HDW
    logic [6:0] start;        // HDS
    logic [4:0] sync;         // HSW
  } line_setup_t;

  // MWR bits 6-0.
  typedef struct packed {
    logic       map_tall;
    logic [1:0] map_width;
    logic [1:0] sprite_access;  // SM
    logic [1:0] tile_access;    // VM
  } memory_mode_t;

  typedef enum logic [1:0] {
    TILE_ACCESS_1_DOT  = 2'd0,
    TILE_ACCESS_4_DOTS = 2'd3   // time for two planes only; the other values mean 2 dots
  } tile_access_e;

  typedef enum logic [1:0] {
    SPRITE_ACCESS_1_DOT,
    SPRITE_ACCESS_2_PLANES,
    SPRITE_ACCESS_2_DOTS,
    SPRITE_ACCESS_4_DOTS
  } sprite_access_e;

  // VPR, VDW, VCR and MWR: sampled once a frame.
  typedef struct packed {
    memory_mode_t memory;
    logic [7:0]   finish;   // VCR: lines
    logic [8:0]   display;  // VDW: lines less one
    logic [7:0]   start;    // VDS: lines less two
    logic [4:0]   sync;     // VSW: lines less one
  } frame_setup_t;

  // How a sprite's pixels are shown.
  typedef struct packed {
    logic       sprite_zero;
    logic       in_front;
    logic [3:0] palette;
    logic [9:0] x;
  } placement_t;

  // A sprite that the search found on the next line.
  typedef struct packed {
    logic       wide;
    logic       mirrored;
    logic       high_planes;
    logic [9:0] pattern;      // of the row of cells that the line crosses
    logic [3:0] row;
    placement_t place;
  } sprite_t;

  // A pixel is an address in the VCE's colour table: sprite flag, palette, colour.
  typedef enum logic [8:0] {
    PIXEL_BACKDROP = 9'h000,
    PIXEL_BORDER   = 9'h100
  } empty_pixel_e;

  // Rows of pixels are kept at four bits a pixel, the leftmost on top.
  localparam logic [63:0] PIXEL_LOW_BITS = {16{4'b0001}};

  // Makes a bit plane the low bits of such a row. It is only wiring, written the way that a
  // processor does it fastest.
  function automatic logic [63:0] spread(input logic [15:0] plane);
    spread = 64'(plane);
    spread = (spread | spread << 24) & {2{32'h000000FF}};
    spread = (spread | spread << 12) & {4{16'h000F}};
    spread = (spread | spread << 6) & {8{8'h03}};
    spread = (spread | spread << 3) & PIXEL_LOW_BITS;
  endfunction

endpackage
