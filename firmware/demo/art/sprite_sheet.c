#include "firmware/demo/art/sprite_sheet.h"

#include "firmware/demo/art/art.h"

#include <string.h>

enum { CELL_DOTS = 256 };

static const struct figure {
    sprite *paint;
    int palette, first_cell, frames;
    int cells; // in a frame: 1, or 4 for each large sprite from left to right
} figures[] = {
    {logo_letter, PALETTE_LOGO, CELL_LOGO, LOGO_LETTERS - 1, 4},
    {logo_disc, PALETTE_DISC, CELL_LOGO + 4 * (LOGO_LETTERS - 1), 1, 4},
    {engine, PALETTE_ENGINE, CELL_ENGINE, ENGINE_FRAMES, 8},
    {carriage, PALETTE_CARRIAGE, CELL_CARRIAGE, 1, 8},
    {balloon, PALETTE_BALLOON, CELL_BALLOON, 1, 4},
    {smoke, PALETTE_SMOKE, CELL_SMOKE, SMOKE_FRAMES, 1},
    {bird, PALETTE_BIRD, CELL_BIRD, BIRD_FRAMES, 1},
};

// `dot` counts through all the figure's cells, in the order of VRAM.
static uint16_t color_at(const struct figure *figure, int dot)
{
    int frame = dot / CELL_DOTS / figure->cells;
    int cell = dot / CELL_DOTS % figure->cells;
    int x = cell / 4 * 32 + cell % 2 * 16 + dot % 16;
    int y = cell / 2 % 2 * 16 + dot / 16 % 16;
    struct color color = figure->paint(x + 0.5, y + 0.5, frame);
    return is_clear(color) ? NO_COLOR : color_code(color, 0.5);
}

static void paint_figure(struct sprite_sheet *sheet, const struct figure *figure)
{
    int dots = figure->frames * figure->cells * CELL_DOTS;
    int counts[COLORS + 1] = {0};
    for (int dot = 0; dot < dots; dot++) {
        counts[color_at(figure, dot)]++;
    }
    struct palette *palette = &sheet->palettes[figure->palette];
    palette_fit(palette, counts, NO_COLOR);
    for (int dot = 0; dot < dots; dot++) {
        uint16_t color = color_at(figure, dot);
        unsigned entry = color == NO_COLOR ? 0 : palette->nearest[color];
        uint16_t *cell = sheet->cells[figure->first_cell + dot / CELL_DOTS];
        for (int plane = 0; plane < 4; plane++) {
            cell[plane * 16 + dot / 16 % 16] |= (uint16_t)((entry >> plane & 1) << (15 - dot % 16));
        }
    }
}

void sprite_sheet_paint(struct sprite_sheet *sheet)
{
    memset(sheet, 0, sizeof *sheet);
    for (size_t i = 0; i < sizeof figures / sizeof *figures; i++) {
        paint_figure(sheet, &figures[i]);
    }
}
