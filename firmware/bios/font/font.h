// The ROM's Japanese fonts.
#ifndef RONDO_BIOS_FONT_H
#define RONDO_BIOS_FONT_H

#include <stdint.h>

struct glyph {
    uint8_t height; // 16 or 12
    uint8_t width;  // the same, or half

    // How far it has been read; unpack.s knows this layout
    uint8_t bank;
    uint16_t offset;
    uint8_t progress;
    uint16_t above;
};

// Fills in the rest of a glyph whose `height` is set. A Shift-JIS code of one byte is half-width.
// Returns 0 if the fonts lack the code.
uint8_t open_glyph(struct glyph *glyph, uint16_t shift_jis);

// From the top. The leftmost dot is the top bit.
uint16_t next_glyph_row(struct glyph *glyph);

#endif
