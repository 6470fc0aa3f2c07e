// The text cursor.
#include "tests/iocs/scenes.h"

// It is at column 1 of a blank console: a line's first word there shows the two planes.
#define EXPECT_CURSOR(line, word) EXPECT_VRAM(BITMAP + 16 + (line) / 8 * 512 + (line) % 8, word)

void check_cursor(struct venue venue)
{
    uint8_t shape[32];
    begin_iocs();
    WORKS(iocs_crtmod(MODE_256));
    CALLS(iocs_b_locate(1, 0));
    wait_frames(1);
    EXPECT_CURSOR(0, 0);
    CALLS(iocs_os_curon());
    wait_frames(1);
    EXPECT_CURSOR(15, 0xFFFF);
    wait_frames(30);
    EXPECT_CURSOR(15, 0);

    CALLS(iocs_b_conmod(1, 0));
    CALLS(iocs_b_conmod(2, IOCS_PAIR(14, 0x0FF0)));
    wait_frames(32);
    EXPECT_CURSOR(13, 0);
    EXPECT_CURSOR(14, 0x0FF0);
    CALLS(iocs_b_curoff());
    wait_frames(1);
    EXPECT_CURSOR(14, 0);
    CALLS(iocs_b_conmod(0, 0));
    CALLS(iocs_b_conmod(3, random_data(shape, sizeof shape)));
    CALLS(iocs_b_conmod(2, 0));
    CALLS(iocs_b_curon());
    wait_frames(1);
    EXPECT_CURSOR(9, shape[16 + 9] << 8 | shape[9]);
    CALLS(iocs_os_curof());
    wait_frames(1);
    EXPECT_CURSOR(9, 0);
    CALLS(iocs_b_print(text("\x1b[>5l")));
    wait_frames(1);
    EXPECT_CURSOR(2, shape[16 + 2] << 8 | shape[2]);
    CALLS(iocs_b_print(text("\x1b[>5h")));
    wait_frames(1);
    WORKS(iocs_b_conmod(18, 0));
    GIVES(iocs_b_conmod(16, 1), -1);
    assert_vram_shows_canvas(run_iocs(venue, 200).vram, BITMAP);
}
