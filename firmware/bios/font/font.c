#include "firmware/bios/font/font.h"

#include "firmware/bios/font/layout.h"

enum { FIRST_LEAD = 0x81, LAST_LEAD = 0x98 };
enum { FIRST_TRAIL = 0x40, NO_TRAIL = 0x7F, LAST_TRAIL = 0xFC };

uint8_t index_byte(uint16_t offset);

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

static void find_record(register struct glyph *glyph, uint16_t number)
{
    uint16_t group = number / GROUP_CELLS * GROUP_BYTES;
    uint8_t cell = number % GROUP_CELLS;
    uint16_t offset = index_byte(group + 1) << 8 | index_byte(group + 2);
    uint8_t bank = index_byte(group);
    glyph->bank = bank & ~LAST_IS_BLANK;
    group += PLACE_BYTES;
    if (cell == GROUP_CELLS - 1 ? bank & LAST_IS_BLANK : !index_byte(group + cell)) {
        glyph->bank = 0;
        offset = RECORDS_AT;
    } else {
        while (cell)
            offset += index_byte(group + --cell);
    }
    glyph->offset = glyph->height == LARGE_DOTS ? offset + SMALL_BYTES : offset;
}

static uint8_t find_half(register struct glyph *glyph, uint8_t code)
{
    if (code >= FIRST_KANA && code <= LAST_KANA)
        code -= FIRST_KANA - ROMAN_GLYPHS;
    else if (code >= FIRST_ROMAN && code <= LAST_ROMAN)
        code -= FIRST_ROMAN;
    else
        return 0;
    glyph->width /= 2;
    glyph->bank = 0;
    glyph->offset = glyph->height == LARGE_DOTS ? LARGE_HALVES_AT + code * LARGE_HALF_BYTES
                                                : SMALL_HALVES_AT + code * SMALL_HALF_BYTES;
    return 1;
}

uint8_t open_glyph(register struct glyph *glyph, uint16_t shift_jis)
{
    glyph->width = glyph->height;
    glyph->progress = 0;
    glyph->above = 0;
    if (shift_jis < 0x100)
        return find_half(glyph, (uint8_t)shift_jis);
    shift_jis = glyph_number(shift_jis >> 8, (uint8_t)shift_jis);
    if (shift_jis >= GLYPHS)
        return 0;
    find_record(glyph, shift_jis);
    return 1;
}
