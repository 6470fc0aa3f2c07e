#include "firmware/demo/art/screen.h"

#include <limits.h>
#include <string.h>

enum { TILE_DOTS = 64, REFINEMENTS = 3 };

struct square {
    uint16_t dots[TILE_DOTS];
    int palette;
};

static uint16_t paint_dot(picture *paint, int x, int y, int samples)
{
    struct color sum = RGB(0, 0, 0);
    for (int down = 0; down < samples; down++) {
        for (int across = 0; across < samples; across++) {
            struct color color = paint(x + (across + 0.5) / samples, y + (down + 0.5) / samples);
            sum = lit(sum, color, 1.0 / (samples * samples));
        }
    }
    return color_code(sum, dither_threshold(x, y));
}

static int misfit(const struct square *square, const struct palette *palette)
{
    int sum = 0;
    for (int dot = 0; dot < TILE_DOTS; dot++) {
        sum += palette->error[square->dots[dot]];
    }
    return sum;
}

static void fit_palettes(struct screen *screen, int palettes, const struct square *squares,
                         int count)
{
    int counts[PICTURE_PALETTES][COLORS] = {0};
    for (int i = 0; i < count; i++) {
        for (int dot = 0; dot < TILE_DOTS; dot++) {
            counts[squares[i].palette][squares[i].dots[dot]]++;
        }
    }
    for (int palette = 0; palette < palettes; palette++) {
        palette_fit(&screen->palettes[palette], counts[palette], color_code(NIGHT, 0.5));
    }
}

// Gives each square its best palette, and returns the square that is worst served.
static int choose_palettes(const struct screen *screen, int palettes, struct square *squares,
                           int count)
{
    int worst = 0;
    int worst_error = 0;
    for (int i = 0; i < count; i++) {
        int least = INT_MAX;
        for (int palette = 0; palette < palettes && least > 0; palette++) {
            int error = misfit(&squares[i], &screen->palettes[palette]);
            if (error < least) {
                least = error;
                squares[i].palette = palette;
            }
        }
        if (least > worst_error) {
            worst = i;
            worst_error = least;
        }
    }
    return worst;
}

// Each new palette starts from the square that the others serve worst.
static void share_palettes(struct screen *screen, struct square *squares, int count)
{
    int worst = 0;
    for (int palettes = 1; palettes <= PICTURE_PALETTES; palettes++) {
        squares[worst].palette = palettes - 1;
        for (int round = 0; round < REFINEMENTS; round++) {
            fit_palettes(screen, palettes, squares, count);
            worst = choose_palettes(screen, palettes, squares, count);
        }
    }
}

// Returns the tile's number in the screen, or -1 if it is new and there is no room.
static int store_tile(struct screen *screen, const struct square *square)
{
    uint16_t tile[TILE_WORDS] = {0};
    for (int dot = 0; dot < TILE_DOTS; dot++) {
        unsigned entry = screen->palettes[square->palette].nearest[square->dots[dot]];
        for (int plane = 0; plane < 4; plane++) {
            unsigned bit = (entry >> plane & 1) << (plane % 2 * 8 + 7 - dot % 8);
            tile[plane / 2 * 8 + dot / 8] |= (uint16_t)bit;
        }
    }
    for (int i = 0; i < screen->tile_count; i++) {
        if (memcmp(screen->tiles[i], tile, sizeof tile) == 0) {
            return i;
        }
    }
    if (screen->tile_count == MAX_TILES) {
        return -1;
    }
    memcpy(screen->tiles[screen->tile_count], tile, sizeof tile);
    return screen->tile_count++;
}

bool screen_paint(struct screen *screen, picture *paint, int width, int samples)
{
    static struct square squares[MAP_ROWS * MAP_COLUMNS];
    int columns = width / 8;
    int count = MAP_ROWS * columns;
    for (int i = 0; i < count; i++) {
        squares[i].palette = 0;
        for (int dot = 0; dot < TILE_DOTS; dot++) {
            squares[i].dots[dot] =
                paint_dot(paint, i % columns * 8 + dot % 8, i / columns * 8 + dot / 8, samples);
        }
    }
    memset(screen, 0, sizeof *screen);
    share_palettes(screen, squares, count);
    for (int i = 0; i < count; i++) {
        int tile = store_tile(screen, &squares[i]);
        if (tile < 0) {
            return false;
        }
        screen->map[i / columns][i % columns] =
            (uint16_t)(squares[i].palette << 12 | (VRAM_TILES / TILE_WORDS + tile));
    }
    return true;
}
