// Turns the sprites into the VDC's patterns and palettes.
#ifndef DEMO_SPRITE_SHEET_H
#define DEMO_SPRITE_SHEET_H

#include "firmware/demo/art/palette.h"
#include "firmware/demo/layout.h"

enum { CELL_WORDS = 64 };

struct sprite_sheet {
    struct palette palettes[SPRITE_PALETTES];
    uint16_t cells[CELL_COUNT][CELL_WORDS];
};

void sprite_sheet_paint(struct sprite_sheet *sheet);

#endif
