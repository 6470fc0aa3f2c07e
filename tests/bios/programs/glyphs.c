// Notes a digest of what EX_GETFNT gives at both sizes, for each code in the script. 0 ends it.
#include "tests/bios/programs/frame/frame.h"

static uint16_t codes[4 * RECORD_BYTES / 2], glyph[16], digest;

static void add_glyph(uint16_t code, uint8_t font)
{
    register const uint16_t *word;
    if (ex_getfnt(code, font, (uint8_t *)glyph))
        return;
    for (word = glyph; word != glyph + 16; ++word)
        digest = digest * 3 + *word + 1;
}

void run_checks(void)
{
    const uint16_t *code;
    CHECK(cd_read(SCRIPT_RECORD, TO_MEMORY_BYTES, (uint16_t)codes, sizeof codes), 0);
    for (code = codes; *code; ++code) {
        digest = 0;
        add_glyph(*code, FONT_16);
        add_glyph(*code, FONT_12);
        note(digest);
    }
}
