// The ROM's Japanese fonts.
#ifndef RONDO_BIOS_FONT_H
#define RONDO_BIOS_FONT_H

#include <stdint.h>

struct glyph {
    uint8_t dots; // 16 or 12
    uint8_t bank; // counted from the fonts' first
    uint16_t offset;
};

// Fills in the rest of a glyph whose `dots` is set. Returns 0 if the fonts lack the code.
uint8_t find_glyph(struct glyph *glyph, uint16_t shift_jis);

// The leftmost dot is the top bit.
uint16_t glyph_row(const struct glyph *glyph, uint8_t row);

#endif
