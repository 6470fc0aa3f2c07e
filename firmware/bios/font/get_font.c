// EX_GETFNT.
#include "firmware/bios/font/font.h"
#include "firmware/bios/font/layout.h"
#include "firmware/bios/kernel/call.h"

enum { REFUSED = 1 };

uint8_t ex_getfnt(void)
{
    register uint8_t *buffer = (uint8_t *)call.bx;
    struct glyph glyph;
    split_word dots;
    uint8_t row;
    glyph.height = call.dh ? SMALL_DOTS : LARGE_DOTS;
    if (call.dh > 1 || !call.ah || !open_glyph(&glyph, call.ax))
        return REFUSED;
    for (row = 0; row < LARGE_DOTS; ++row, buffer += 2) {
        dots.word = row < glyph.height ? next_glyph_row(&glyph) : 0;
        buffer[0] = dots.high;
        buffer[1] = dots.low;
    }
    return 0;
}
