// The overlay's letters: Latin-1 and half-width kana in one cell, JIS X 0208 in two.
#ifndef RONDO_FONT_H
#define RONDO_FONT_H

#include <stdbool.h>
#include <stdint.h>

#include "gen/helper_regs.h"

// One cell, as the overlay holds it.
struct glyph {
    uint32_t strips[OVERLAY_CELL_STRIPS];
};

// 0 for a combining accent, which is not shown.
int font_cells(uint32_t character);

// A question mark stands for what the font lacks.
struct glyph font_glyph(uint32_t character, bool right_half);

static inline int glyph_shift(int line)
{
    return (OVERLAY_STRIP_LINES - 1 - line % OVERLAY_STRIP_LINES) * OVERLAY_CELL_DOTS;
}

static inline unsigned glyph_line(const struct glyph *glyph, int line)
{
    return glyph->strips[line / OVERLAY_STRIP_LINES] >> glyph_shift(line) & 0x3F;
}

static inline void glyph_flip(struct glyph *glyph, int line, uint32_t dots)
{
    glyph->strips[line / OVERLAY_STRIP_LINES] ^= dots << glyph_shift(line);
}

#endif
