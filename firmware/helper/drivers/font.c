#include "firmware/helper/drivers/font.h"

#include <stddef.h>

#include "gen/overlay_font.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

enum { FIRST_ACCENT = 0x300, LAST_ACCENT = 0x36F };

static int find(const uint16_t *characters, size_t count, uint32_t character)
{
    size_t low = 0;
    for (size_t high = count - 1; low < high;) {
        size_t middle = (low + high) / 2;
        if (characters[middle] < character)
            low = middle + 1;
        else
            high = middle;
    }
    return characters[low] == character ? (int)low : -1;
}

static int find_narrow(uint32_t character)
{
    if (character >= ' ' && character <= '~')
        return character - ' ';
    return find(narrow_characters, COUNT_OF(narrow_characters), character);
}

static int find_wide(uint32_t character)
{
    return character <= UINT8_MAX ? -1
                                  : find(wide_characters, COUNT_OF(wide_characters), character);
}

int font_cells(uint32_t character)
{
    if (character >= FIRST_ACCENT && character <= LAST_ACCENT)
        return 0;
    return find_wide(character) < 0 ? 1 : 2;
}

struct glyph font_glyph(uint32_t character, bool right_half)
{
    int wide = find_wide(character), narrow = wide < 0 ? find_narrow(character) : 0;
    const uint8_t *bytes = wide >= 0 ? wide_glyphs[wide] + right_half * sizeof *narrow_glyphs
                                     : narrow_glyphs[narrow < 0 ? '?' - ' ' : narrow];
    struct glyph glyph;
    for (int strip = 0; strip < OVERLAY_CELL_STRIPS; strip++, bytes += 3)
        glyph.strips[strip] = bytes[0] << 16 | bytes[1] << 8 | bytes[2];
    return glyph;
}
