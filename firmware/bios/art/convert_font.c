// Turns font.txt, on standard input, into C. The glyphs lie eight abreast, in order of code.
#include <stdio.h>
#include <string.h>

#include "firmware/bios/art/art.h"

enum { ABREAST = 8, GLYPH_DOTS = 8, PITCH = GLYPH_DOTS + 1 };

int main(void)
{
    static uint8_t glyphs[GLYPH_COUNT][GLYPH_DOTS];
    char line[128];
    int rows = 0;
    for (int number = 1; fgets(line, sizeof line, stdin); number++) {
        if (line[0] == '\n')
            continue;
        int first = rows / GLYPH_DOTS * ABREAST;
        if (strlen(line) != (size_t)ABREAST * PITCH || first >= GLYPH_COUNT) {
            fprintf(stderr, "font.txt:%d: not a row of one of the %d glyphs\n", number,
                    GLYPH_COUNT);
            return 1;
        }
        for (int x = 0; x < ABREAST * PITCH; x++) {
            if (line[x] == '#')
                glyphs[first + x / PITCH][rows % GLYPH_DOTS] |= 0x80 >> x % PITCH;
        }
        rows++;
    }

    puts("#include \"firmware/bios/art/art.h\"\nconst uint8_t ascii_font[GLYPH_COUNT][8] = {");
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++) {
        for (int row = 0; row < GLYPH_DOTS; row++)
            printf("%s%d", row ? "," : "{", glyphs[glyph][row]);
        puts("},");
    }
    puts("};");
    return 0;
}
