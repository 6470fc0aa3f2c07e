// Turns a picture into the VDC's tiles, map and palettes.
#ifndef DEMO_SCREEN_H
#define DEMO_SCREEN_H

#include "firmware/demo/art/art.h"
#include "firmware/demo/art/palette.h"
#include "firmware/demo/layout.h"

enum { TILE_WORDS = 16, MAX_TILES = (VRAM_SPRITES - VRAM_TILES) / TILE_WORDS };

struct screen {
    struct palette palettes[PICTURE_PALETTES];
    uint16_t map[MAP_ROWS][MAP_COLUMNS];
    uint16_t tiles[MAX_TILES][TILE_WORDS];
    int tile_count;
};

// Takes `samples` x `samples` points in each dot. Returns false if the tiles do not fit in VRAM.
bool screen_paint(struct screen *screen, picture *paint, int width, int samples);

#endif
