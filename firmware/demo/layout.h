// What the demo and the programs that make its art agree on.
#ifndef DEMO_LAYOUT_H
#define DEMO_LAYOUT_H

#include <stdint.h>

enum {
    SCREEN_WIDTH = 256,
    PICTURE_HEIGHT = 216, // a line of text lies below
    MAP_COLUMNS = 64,
    MAP_ROWS = PICTURE_HEIGHT / 8,
    MAP_BYTES = MAP_COLUMNS * MAP_ROWS * 2,
    SUBTITLE_ROW = 7,
    PICTURE_PALETTES = 14, // the other two are for text
    FADE_STEPS = 8,
};

// Word addresses in VRAM. The map is at 0.
enum {
    VRAM_TILES = 0x0800,
    VRAM_SPRITES = 0x6000,
    VRAM_FONT = 0x7800,
    VRAM_SPRITE_TABLE = 0x7F00,
};

// A screen on the disc, in records from its start: its palettes and the sprites' at each step of
// the fade, the map, then the tiles.
enum { SCREEN_FADES = 0, SCREEN_MAP = 3, SCREEN_TILES = 5 };

// First lines of the landscape's bands. Each scrolls at its own speed, so whatever shows behind a
// band's outline must be the same all along the line.
enum {
    BAND_HIGH_CLOUDS = 66,
    BAND_LOW_CLOUDS = 86,
    BAND_MOUNTAINS = 100,
    BAND_HILLS = 138,
    BAND_FOREST = 149,
    BAND_VIADUCT = 166,
    BAND_LAKE = 188,
    BAND_REEDS = 206,
};

// Sprite patterns, in 16 x 16 cells from VRAM_SPRITES. The large ones take four cells each.
enum {
    LOGO_LETTERS = 5,
    ENGINE_FRAMES = 4,
    SMOKE_FRAMES = 8,
    BIRD_FRAMES = 4,

    CELL_LOGO = 0,
    CELL_ENGINE = CELL_LOGO + 4 * LOGO_LETTERS, // two large sprites a frame
    CELL_CARRIAGE = CELL_ENGINE + 8 * ENGINE_FRAMES,
    CELL_BALLOON = CELL_CARRIAGE + 8,
    CELL_SMOKE = CELL_BALLOON + 4,
    CELL_BIRD = CELL_SMOKE + SMOKE_FRAMES,
    CELL_COUNT = CELL_BIRD + BIRD_FRAMES,
};

enum {
    PALETTE_LOGO,
    PALETTE_DISC,
    PALETTE_ENGINE,
    PALETTE_CARRIAGE,
    PALETTE_BALLOON,
    PALETTE_SMOKE,
    PALETTE_BIRD,
    SPRITE_PALETTES,
};

// The song is loaded where the PSG driver maps it, and starts with these tables.
enum { SONG_ADDRESS = 0x8000, SONG_TRACKS = 0, SONG_VIBRATOS = 2, SONG_DRUMS = 4 };

// Where one of the assets lies in the data track.
struct extent {
    uint16_t record;
    uint16_t records;
};

#endif
