#include "firmware/bios/font/font.h"

#include "firmware/bios/font/layout.h"
#include "firmware/bios/kernel/call.h"

enum {
    FIRST_LEAD = 0x81,
    LAST_LEAD = 0x98,
    FIRST_TRAIL = 0x40,
    NO_TRAIL = 0x7F,
    LAST_TRAIL = 0xFC
};
enum { LARGE_IN_A_BANK = 256, WORDS_IN_A_BANK = 4096 };
enum { REFUSED = 1 };

// Two bytes, the first in the high half. The offset may run on into the next bank.
uint16_t read_font(uint8_t bank, uint16_t offset);

// Returns GLYPHS or more for a code that the fonts lack. Each lead byte covers two rows.
static uint16_t glyph_number(uint8_t lead, uint8_t trail)
{
    uint8_t row = 2 * (lead - FIRST_LEAD);
    uint8_t cell = trail - FIRST_TRAIL;
    if (lead < FIRST_LEAD || lead > LAST_LEAD)
        return GLYPHS;
    if (trail < FIRST_TRAIL || trail == NO_TRAIL || trail > LAST_TRAIL)
        return GLYPHS;
    if (trail > NO_TRAIL)
        --cell;
    if (cell >= CELLS_IN_A_ROW) {
        cell -= CELLS_IN_A_ROW;
        ++row;
    }
    if (row >= FIRST_KANJI_ROW - 1)
        row -= SKIPPED_ROWS;
    else if (row >= LAST_SYMBOL_ROW)
        return GLYPHS;
    return row * CELLS_IN_A_ROW + cell;
}

uint8_t find_glyph(register struct glyph *glyph, uint16_t shift_jis)
{
    uint16_t number = glyph_number(shift_jis >> 8, (uint8_t)shift_jis);
    if (number >= GLYPHS)
        return 0;
    if (glyph->dots == LARGE_DOTS) {
        glyph->bank = number / LARGE_IN_A_BANK;
        glyph->offset = number % LARGE_IN_A_BANK * LARGE_BYTES;
    } else {
        // In words, from the bank where the large glyphs end: bytes would not fit 16 bits.
        number = number * (SMALL_BYTES / 2) + GLYPHS % LARGE_IN_A_BANK * (LARGE_BYTES / 2);
        glyph->bank = GLYPHS / LARGE_IN_A_BANK + number / WORDS_IN_A_BANK;
        glyph->offset = number % WORDS_IN_A_BANK * 2;
    }
    return 1;
}

uint16_t glyph_row(register const struct glyph *glyph, uint8_t row)
{
    uint16_t dots;
    if (glyph->dots == LARGE_DOTS)
        return read_font(glyph->bank, glyph->offset + (uint8_t)(2 * row));
    if (row >= SMALL_DOTS)
        return 0;
    dots = read_font(glyph->bank, glyph->offset + (uint8_t)(row + row / 2));
    return row & 1 ? dots << 4 : dots & 0xFFF0;
}

uint8_t ex_getfnt(void)
{
    register uint8_t *buffer = (uint8_t *)call.bx;
    struct glyph glyph;
    split_word dots;
    uint8_t row;
    glyph.dots = call.dh ? SMALL_DOTS : LARGE_DOTS;
    if (call.dh > 1 || !find_glyph(&glyph, call.ax))
        return REFUSED;
    for (row = 0; row < LARGE_DOTS; ++row, buffer += 2) {
        dots.word = glyph_row(&glyph, row);
        buffer[0] = dots.high;
        buffer[1] = dots.low;
    }
    return 0;
}
