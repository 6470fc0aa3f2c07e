// EX_GETFNT: 32 bytes at either size, with 12 dots in the top left corner.
#include "tests/drivers/fonts.h"
#include "tests/drivers/scenes.h"

#include <string.h>

enum { GLYPH_BYTES = 32, UNTOUCHED = 0x5A, ACROSS_TWO_PAGES = 0x9FF0 };

static void get_font(uint16_t code, uint8_t size, bool known)
{
    uint8_t bytes[1 + GLYPH_BYTES + 1];
    memset(bytes, UNTOUCHED, sizeof bytes);
    poke(ACROSS_TWO_PAGES - 1, bytes, sizeof bytes);
    at_line(__FILE__, __LINE__);
    make_call(EX_GETFNT, GIVES_A, (struct arguments){code, ACROSS_TWO_PAGES, .dh = size});
    expect_a(!known);
    if (known) {
        struct letter letter = font_letter(code, size ? 12 : 16);
        letter_bytes(&letter, memset(bytes + 1, 0, GLYPH_BYTES));
    }
    expect_bytes(ACROSS_TWO_PAGES - 1, bytes, sizeof bytes);
}

void script_font_calls(void)
{
    // The last two are the first and the last kanji of level 1.
    static const char *const characters[] = {"日", "あ", "╂", "亜", "腕"};
    for (size_t i = 0; i < COUNT_OF(characters); i++)
        get_font(shift_jis_code(characters[i]), i % 2, true);
    get_font(shift_jis_code("日"), 1, true);
    get_font(shift_jis_code("弌"), 0, false); // level 2
    get_font('A', 0, false);
    get_font(0x817F, 0, false);
    get_font(shift_jis_code("日"), 2, false);
}
