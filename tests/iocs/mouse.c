// The pad and the mouse. A script falls into step with the input by waiting for a button.
#include "tests/cpu/opcodes.h"
#include "tests/iocs/scenes.h"

enum { LEFT_BUTTON = 0, RIGHT_BUTTON = -1, SHADOW = 0x4A, BODY = 0x1B6 };

static int first_frame(struct venue venue)
{
    return venue.console == RTL ? 40 : 90;
}

static const char *press(struct venue venue, const char *what, int frame, int length)
{
    return format_text("%s@%d+%d", what, first_frame(venue) + frame, length);
}

static void start_mouse(void)
{
    begin_iocs();
    WORKS(iocs_crtmod(MODE_256));
    CALLS(iocs_ms_init());
}

void check_pad(struct venue venue)
{
    start_mouse();
    GIVES(iocs_joyget(0), 0xFF);
    GIVES(iocs_joyget(5), 0);
    CALLS(iocs_ms_ontm(RIGHT_BUTTON, 0));
    GIVES(iocs_joyget(0), 0xBF);
    wait_frames(3);
    GIVES(iocs_joyget(0), 0xD5);
    wait_frames(4);
    GIVES(iocs_joyget(0), 0xFA);
    wait_frames(3);
    GIVES(iocs_ms_curgt(), IOCS_PAIR(4 * 2 - 3 * 2, 4 * 2 - 3 * 2));
    run_script(venue, (struct play){
                          .frames = first_frame(venue) + 20,
                          .presses = WORDS(press(venue, "i", 0, 2), press(venue, "ii", 2, 4),
                                           press(venue, "right", 2, 4), press(venue, "down", 2, 4),
                                           press(venue, "up", 6, 3), press(venue, "left", 6, 3))});
}

static void follow_the_input(void)
{
    WORKS(iocs_ms_limit(10, 20, 200, 100));
    GIVES(iocs_ms_limit(10, 20, 9, 100), -1);
    GIVES(iocs_ms_curgt(), IOCS_PAIR(10, 20));
    GIVES(iocs_ms_curst(201, 50), -1);
    WORKS(iocs_ms_curst(100, 50));
    GIVES(iocs_ms_ontm(LEFT_BUTTON, 2), -1);

    CALLS(iocs_ms_ontm(LEFT_BUTTON, 0));
    GIVES(iocs_ms_getdt(), 0xFF00);
    GIVES(iocs_ms_offtm(LEFT_BUTTON, 0), 4);
    GIVES(iocs_ms_ontm(RIGHT_BUTTON, 9), 3);
    GIVES(iocs_ms_offtm(RIGHT_BUTTON, 0), 0);
    wait_frames(3);
    GIVES(iocs_ms_getdt(), 0x36F400FF);
    GIVES(iocs_ms_curgt(), IOCS_PAIR(100 + 3 * 18, 50 - 3 * 4));
    wait_frames(4);
    GIVES(iocs_ms_curgt(), IOCS_PAIR(10, 100));

    // A hook takes the reports in place of the cursor.
    uint16_t count = BYTES(0);
    CALLS(iocs_ms_vcs(BYTES(INC(count), RTS), 2));
    wait_frames(4);
    EXPECT_BYTES(count, "\2", 1);
    CALLS(iocs_ms_vcs(0, 0));
}

void check_mouse(struct venue venue)
{
    uint16_t pattern[2 + 16 + 16] = {3, 14};
    random_fill(pattern + 2, sizeof pattern - 4);
    start_mouse();
    CALLS(iocs_ms_patst(7, hand_over(pattern, sizeof pattern)));
    follow_the_input();

    GIVES(iocs_ms_stat(), 0);
    CALLS(iocs_ms_curon());
    GIVES(iocs_ms_stat(), -1);
    CALLS(iocs_ms_curof());
    EXPECT_VRAM(0x7F00, 0);
    CALLS(iocs_ms_sel2(BUFFER(2, 5, -1)));
    CALLS(iocs_ms_curon());
    EXPECT_VRAM(0x7F02, 0x7B00 / 32 + 2 * 2);
    wait_frames(8);
    EXPECT_VRAM(0x7F02, 0x7B00 / 32 + 2 * 5);
    GIVES(iocs_ms_sel(16), -1);
    CALLS(iocs_ms_sel(7));
    wait_frames(3);

    struct play play = {.frames = first_frame(venue) + 45,
                        .mouse = true,
                        .want_picture = true,
                        .presses = WORDS(press(venue, "ii", 0, 3), press(venue, "i", 5, 7),
                                         press(venue, "mouse:18,-4", 7, 3),
                                         press(venue, "mouse:-100,90", 12, 2))};
    struct played played = run_script(venue, play);
    for (int dot = 0; dot < 256; dot++) {
        int x = dot % 16, y = dot / 16;
        bool body = pattern[18 + y] << x & 0x8000, clear = pattern[2 + y] << x & 0x8000;
        assert_int_equal(screen_color(&played, 10 - 3 + x, 100 - 14 + y), body    ? BODY
                                                                          : clear ? 0
                                                                                  : SHADOW);
    }
}
