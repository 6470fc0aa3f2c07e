// Characters, magnified by whole numbers and cut off at the bitmap's edges.
#include "firmware/bios/art/art.h"
#include "firmware/bios/font/font.h"
#include "firmware/bios/graphics/graphics.h"

enum { NO_PAPER = 0x40, NO_INK = 0x80 }; // in _cl
enum { FIRST_ASCII = 32, ASCII_CODES = 96, LEFTMOST = 0x80 };

static struct glyph glyph;
static uint8_t dot_width;

static uint16_t row_of(uint8_t font, uint8_t row)
{
    register const uint8_t *own;
    if (font == FONT_8)
        return ascii_font[call.bl - FIRST_ASCII][row] << 8;
    if (font != FONT_USER)
        return next_glyph_row(&glyph);
    own = (const uint8_t *)call.bx + 2 * row;
    return own[0] << 8 | own[1];
}

static void draw_run(uint8_t ink, uint8_t first, uint16_t end)
{
    if (call.cl & (ink ? NO_INK : NO_PAPER))
        return;
    pen.color = (ink ? call.dl : call.cl) & COLOR_MASK;
    pen.x = first;
    draw_span(end > LAST_DOT ? LAST_DOT : end - 1, ALL_DOTS);
}

static void draw_row(uint16_t dots)
{
    uint16_t x = call.ah;
    uint8_t first, ink, left = glyph.width;
    while (left && x <= LAST_DOT) {
        first = (uint8_t)x;
        ink = (uint8_t)(dots >> 8) & LEFTMOST;
        do {
            x += dot_width;
            dots <<= 1;
        } while (--left && ((uint8_t)(dots >> 8) & LEFTMOST) == ink);
        draw_run(ink, first, x);
    }
}

uint8_t draw_letter(uint8_t font, uint8_t scales)
{
    static const uint8_t sizes[] = {16, 12, 8, 16};
    uint8_t row, lines;
    uint16_t dots;
    glyph.width = glyph.height = sizes[font];
    if (font == FONT_8 && call.bx - FIRST_ASCII >= ASCII_CODES)
        return 1;
    if (font < FONT_8 && !open_glyph(&glyph, call.bx))
        return 1;

    dot_width = scales & 15 ? scales & 15 : 1;
    for (row = 0; row < glyph.height; ++row) {
        dots = row_of(font, row);
        for (lines = scales >> 4 ? scales >> 4 : 1; lines; --lines) {
            draw_row(dots);
            if (!++pen.y)
                return 0;
        }
    }
    return 0;
}
