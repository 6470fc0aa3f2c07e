// Plain drawings, a dot at a time, to compare with what the System Card leaves in VRAM.
#ifndef RONDO_TEST_CANVAS_H
#define RONDO_TEST_CANVAS_H

#include "tests/drivers/fonts.h"

enum { CANVAS_DOTS = 256, NO_COLOR = -1, INVERTED = -2 };

struct area {
    int left, top, right, bottom;
};

// Nothing is drawn outside `clip`, and only the bits of `planes` change.
extern struct canvas {
    uint8_t dots[CANVAS_DOTS][CANVAS_DOTS];
    struct area clip;
    uint8_t planes;
} canvas;

#define WHOLE_CANVAS ((struct area){0, 0, CANVAS_DOTS - 1, CANVAS_DOTS - 1})

void canvas_dot(int x, int y, int color);
void canvas_fill(struct area corners, int color);
void canvas_box(struct area corners, int color);

// Step n is drawn if bit 15 - n % 16 of the style is set.
void canvas_line(struct area ends, int color, uint16_t style);

// Spreads sideways, up and down over the colours whose bits are set.
void canvas_flood(int x, int y, uint16_t open_colors, int color);

void canvas_letter(int x, int y, struct letter letter, int wide, int high, int ink, int paper);

// The bitmap is 32 rows of 32 tiles.
int dot_in_vram(struct bytes vram, uint16_t bitmap, int x, int y);
uint16_t word_in_vram(struct bytes vram, uint16_t address);
void assert_vram_shows_canvas(struct bytes vram, uint16_t bitmap);

#endif
