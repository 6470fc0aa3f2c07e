#include "tests/demo/watch.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/demo/layout.h"

enum { WORK_RAM = 0x2000, COLUMNS = SCREEN_WIDTH / 8, LINES = 240, RTL_BORDER = 7 };

int frames_shown(const struct played *played)
{
    const char *label = strstr((char *)read_file("build/demo/program.labels").data, " ._frame\n");
    assert_non_null(label);
    const uint8_t *count = played->ram.data + strtol(label - 4, NULL, 16) - WORK_RAM;
    return count[0] | count[1] << 8;
}

const char *status_line(const struct played *played)
{
    const uint16_t *row = (const uint16_t *)played->vram.data + (MAP_ROWS + 1) * MAP_COLUMNS;
    char *text = test_allocate(COLUMNS + 1);
    for (int column = 0; column < COLUMNS; column++)
        text[column] = (char)((row[column] & 0xFFF) - VRAM_FONT / 16 + ' ');
    for (int end = COLUMNS - 1; end >= 0 && text[end] == ' '; end--)
        text[end] = '\0';
    return text + strspn(text, " ");
}

void assert_same_picture(const struct picture *rtl, const struct picture *mednafen, int colors)
{
    bool seen[512] = {false};
    for (int y = 0; y < LINES; y++) {
        for (int x = 0; x < SCREEN_WIDTH; x++) {
            int ours = picture_at(rtl, RTL_BORDER + x, y);
            int theirs = picture_at(mednafen, 4 * x + 2, y);
            if (ours != theirs)
                fail_msg("(%d, %d) is %03X on the RTL and %03X in Mednafen", x, y, ours, theirs);
            colors -= !seen[ours];
            seen[ours] = true;
        }
    }
    assert_true(colors <= 0);
}
