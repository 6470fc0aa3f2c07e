// From the command line's presses and options to the pins that a program reads.
#include "tests/console/card_builder.h"
#include "tests/console/cards/input_log.h"
#include "tests/support/play.h"

enum { I = 0x01, II = 0x02, SELECT = 0x04, RUN = 0x08 };
enum { UP = 0x10, RIGHT = 0x20, DOWN = 0x40, LEFT = 0x80, ALL_LOW = 0xFF };
enum { III = 0x01, IV = 0x02, V = 0x04, VI = 0x08, EXTRA_SCAN = 0xF0 };
enum { LAST = LOGGED_FRAMES - 1, JAPAN = 0x40, ALWAYS_HIGH = 0x30 };

static const struct input_log *log_of(struct played (*player)(struct play),
                                      const char *const *presses, const char *const *options)
{
    struct play play = {
        .image = "build/tests/console/cards/input_log.pce",
        .frames = LOGGED_FRAMES + 3,
        .until = format_text("%x=1", RESULTS_ADDRESS),
        .presses = presses,
        .options = options,
    };
    const struct input_log *log = (const void *)(player(play).ram.data + RESULTS_IN_RAM);
    assert_true(log->done);
    return log;
}

TEST(a_press_is_seen_for_as_many_frames_as_it_lasts)
{
    const struct input_log *log = log_of(play_on_rtl, WORDS("ii@2+2", "left@2+2"), NULL);
    int frames = 0;
    for (int frame = 0; frame < LOGGED_FRAMES; frame++) {
        frames += log->scans[frame][0][0] != 0;
        assert_true(log->scans[frame][0][0] == 0 || log->scans[frame][0][0] == (II | LEFT));
    }
    assert_int_equal(frames, 2);
}

TEST(the_buttons_lie_on_the_same_pins_as_in_mednafen)
{
    const char *const *presses = WORDS("i@0+20", "select@0+20", "up@0+20", "right@0+20");
    unsigned pins = I | SELECT | UP | RIGHT;
    assert_int_equal(log_of(play_on_rtl, presses, NULL)->scans[LAST][0][0], pins);
    assert_int_equal(log_of(play_in_mednafen, presses, NULL)->scans[LAST][0][0], pins);
}

TEST(a_press_on_a_later_pad_plugs_in_the_multitap)
{
    const struct input_log *log = log_of(
        play_on_rtl,
        WORDS("1:i@0+20", "2:run@0+20", "3:down@0+20", "4:right@0+20", "5:select@0+20"), NULL);
    for (int scan = 0; scan < SCANS; scan++)
        assert_memory_equal(log->scans[LAST][scan],
                            ((const uint8_t[]){I, RUN, DOWN, RIGHT, SELECT, ALL_LOW}),
                            LOGGED_PORTS);
}

TEST(six_button_pads_show_their_extra_buttons_on_every_second_scan)
{
    const struct input_log *log =
        log_of(play_on_rtl, WORDS("up@0+20", "iii@0+20", "vi@0+20", "5:iv@0+20", "5:v@0+20"),
               WORDS("--pad", "six"));
    const uint8_t(*scans)[LOGGED_PORTS] = log->scans[LAST];
    int plain = scans[0][0] != UP;
    for (int scan = 0; scan < SCANS; scan++) {
        assert_int_equal(scans[scan][0], scan % 2 == plain ? UP : EXTRA_SCAN | III | VI);
        assert_int_equal(scans[scan][4], scan % 2 == plain ? 0 : EXTRA_SCAN | IV | V);
    }
}

static int mouse_motion(const uint8_t (*scans)[LOGGED_PORTS])
{
    return (int8_t) ~((scans[0][0] & 0xF0) | scans[1][0] >> 4);
}

TEST(the_mouse_reports_all_its_motion_once_positive_to_the_left_and_up)
{
    const struct input_log *log =
        log_of(play_on_rtl, WORDS("mouse:37,-90@1+1", "mouse:-5,1@2+2", "ii@0+20"),
               WORDS("--pad", "mouse"));
    int left = 0, up = 0;
    for (int frame = 0; frame < LOGGED_FRAMES; frame++) {
        left += mouse_motion(log->scans[frame]);
        up += mouse_motion(log->scans[frame] + 2);
    }
    assert_int_equal(left, -37 + 2 * 5);
    assert_int_equal(up, 90 - 2 * 1);
    assert_int_equal(log->scans[LAST][0][0] & 0x0F, II);
}

TEST(the_port_shows_the_region_and_that_a_cd_unit_is_attached)
{
    assert_int_equal(log_of(play_on_rtl, NULL, NULL)->upper_pins, JAPAN | ALWAYS_HIGH);
    assert_int_equal(log_of(play_on_rtl, NULL, WORDS("--region", "us"))->upper_pins, ALWAYS_HIGH);
}
