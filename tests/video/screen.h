// Ready-made screens for the bench. Colour table entry N holds colour N, so the picture shows the
// VDC's own pixels.
#ifndef RONDO_VIDEO_SCREEN_H
#define RONDO_VIDEO_SCREEN_H

#include "tests/video/bench.h"

enum {
    BACKDROP = 0x000,
    BORDER = 0x100,
    WINDOW_LINES = 224,
    FIRST_WINDOW_LINE = 28, // from the start of VSYNC
    VBLANK_LINE = FIRST_WINDOW_LINE + WINDOW_LINES,
    RASTER_ORIGIN = 64,
    SPRITE_TABLE = 0x7F00,
    BOTH_LAYERS = VDC_CR_BACKGROUND | VDC_CR_SPRITES,
};

enum sprite_attribute {
    IN_FRONT = 0x0080,
    WIDE = 0x0100,
    MIRRORED = 0x0800,
    HEIGHT_32 = 0x1000,
    HEIGHT_64 = 0x3000,
    UPSIDE_DOWN = 0x8000,
};

struct screen {
    int dot_clock;
    int start;       // HDS
    int width;       // in dots
    int memory_mode; // MWR
};

// The usual screen at each dot clock, as in the measurements on real consoles.
extern const struct screen screen_256, screen_352, screen_512;

// Defines three cases, whose body has `screen`.
#define TEST_AT_EACH_DOT_CLOCK(name)                                                               \
    static void name(const struct screen *screen);                                                 \
    TEST(name##_at_5_mhz)                                                                          \
    {                                                                                              \
        name(&screen_256);                                                                         \
    }                                                                                              \
    TEST(name##_at_7_mhz)                                                                          \
    {                                                                                              \
        name(&screen_352);                                                                         \
    }                                                                                              \
    TEST(name##_at_10_mhz)                                                                         \
    {                                                                                              \
        name(&screen_512);                                                                         \
    }                                                                                              \
    static void name(const struct screen *screen)

struct screen with_memory_mode(const struct screen *screen, int memory_mode);
int dot_clocks(const struct screen *screen);

// Dots from HSYNC to the display phase.
int display_start(const struct screen *screen);

// Programs the chips for 224 of 263 lines, with the sprite table copied every frame. The map is
// 32 x 32 and, being zero, shows tile 0, which is the map itself and so transparent.
void set_screen(const struct screen *screen, int control);
void start_screen(const struct screen *screen, int control);

// Runs to the start of the first frame that has the set-up and the sprite table.
void settle(void);

// Runs through the given line of the window.
void run_past(int y);

// Relative to the window's top left corner.
int pixel(int x, int y);

uint16_t *vram(void);

// Tiles 256 + N and sprite patterns 128 + 8 N onwards are of plain colour N.
int plain_tile(int color, int palette);
void fill_map(int entry);
void put_sprite(int index, int x, int y, int color, int attributes);

#endif
