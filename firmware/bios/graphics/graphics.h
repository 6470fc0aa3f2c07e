// The graphics driver draws on a bitmap of 256 x 256 dots, kept in VRAM as 32 rows of 32 tiles.
#ifndef RONDO_BIOS_GRAPHICS_H
#define RONDO_BIOS_GRAPHICS_H

#include "firmware/bios/kernel/call.h"

enum { TILE_WORDS = 16, BITMAP_TILES = 32, PLANES = 4, COLOR_MASK = 15, LAST_DOT = 255 };
enum { ALL_DOTS = 0xFF };
enum { FONT_16, FONT_12, FONT_8, FONT_USER };

extern uint16_t bitmap_start;
extern uint8_t *paint_stack;

// The limits of a fill, and of all that IOCS draws.
extern struct bounds {
    uint8_t left, top, right, bottom;
} clip;

// What the functions of bitmap.c work on. A strip is the eight dots of a tile's row.
extern struct pen {
    uint8_t x, y, color;
    uint8_t kept;           // planes that are not replaced, but inverted where the colour has a 0
    uint8_t dots;           // which of the strip's, the leftmost being the top bit
    uint8_t planes[PLANES]; // of the strip that was last read
} pen;

extern const uint8_t dot_bits[8];

// bitmap.c
uint16_t strip_address(void);
void read_strip(void);
void write_strip(void);              // back where it was read
uint8_t color_in_strip(uint8_t bit); // of the strip that was last read
uint8_t color_at_pen(void);
void draw_dot(void);
uint8_t span_dots(uint8_t last);            // from the pen as far as `last` or the strip's end
void draw_span(uint8_t last, uint8_t dots); // from the pen rightwards, those of each strip
void clear_bitmap(void);
void clip_to_whole(void);

// shapes.c: between the points in _ax and _bx.
void draw_line(void);
void draw_box(void);
void fill_box(void);

// paint.c: fills outwards from the pen, up to the colours whose bits are set.
// Returns 1 if the paint stack reached its last byte, so that part was left out.
uint8_t paint(uint16_t borders, const uint8_t *stack_end);

// letters.c: draws the character in _bx at the pen. Returns 1 if the font lacks it.
uint8_t draw_letter(uint8_t font, uint8_t scales);

#endif
