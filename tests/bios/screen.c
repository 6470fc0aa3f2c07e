#include "tests/bios/screen.h"

enum { COLUMNS = 32, ROWS = 30, TILE_BITS = 0xFFF, ASCII_TILES = 0x200, BLOCK = 127 };

const char *screen_text(struct played played)
{
    char *text = test_allocate((COLUMNS + 1) * ROWS + 1), *next = text;
    for (int cell = 0; cell < COLUMNS * ROWS; cell++) {
        const uint8_t *entry = played.vram.data + 2 * cell;
        int code = ((entry[0] | entry[1] << 8) & TILE_BITS) - ASCII_TILES;
        *next++ = (char)(code > ' ' && code <= '~' ? code : code == BLOCK ? '#' : ' ');
        if (cell % COLUMNS == COLUMNS - 1)
            *next++ = '\n';
    }
    *next = '\0';
    return text;
}
