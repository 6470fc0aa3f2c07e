#include "model/board_pads.h"
#include "sim/board/pad_models.h"
#include "tests/support/test.h"

enum { I = 1, II = 2, SELECT = 4, RUN = 8, UP = 16, RIGHT = 32, DOWN = 64, LEFT = 128 };
enum { III = 256, IV = 512, V = 1024, VI = 2048 };
enum {
    SHIFT_KEY = 1,
    FIRE_1 = 2,
    FIRE_2 = 4,
    UP_KEY = 8,
    DOWN_KEY = 16,
    LEFT_KEY = 32,
    RIGHT_KEY = 64
};
enum { LINE_CLOCKS = 1365, VBLANK_LINE = 240 };

static struct board_pads *dut;
static struct pad_port port;
static struct snes_pad snes;

// The buttons as a game finds them in the vertical blank.
static uint64_t after_a_frame(void)
{
    if (!dut) {
        dut = board_pads_new();
        dut->rst_i = 1;
    }
    for (int clock = 0; clock < VBLANK_LINE * LINE_CLOCKS; clock++) {
        dut->vsync_i = clock < 3 * LINE_CLOCKS;
        board_pads_tick(dut);
        dut->rst_i = 0;
        dut->pad_data_i = pad_port_drive(&port, dut->pad_sel_o, dut->pad_clr_o);
        dut->snes_data_i = snes_pad_drive(&snes, dut->snes_latch_o, dut->snes_clock_o);
    }
    return dut->buttons_o;
}

// No pad can have all four directions down.
static uint16_t random_buttons(bool six)
{
    return random_below(six ? 4096 : 256) & ~(UP << random_below(4));
}

TEST(the_boards_keys_give_every_button_and_the_menu)
{
    static const uint8_t cases[][2] = {
        {FIRE_1 | UP_KEY | LEFT_KEY, I | UP | LEFT},
        {FIRE_2 | UP_KEY | RIGHT_KEY, II | UP | RIGHT},
        {DOWN_KEY | FIRE_1, DOWN | I},
        {SHIFT_KEY | FIRE_1, RUN},
        {SHIFT_KEY | FIRE_2, SELECT},
        {SHIFT_KEY | UP_KEY, 0},
    };
    assert_int_equal(after_a_frame(), 0);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        dut->keys_i = cases[i][0];
        assert_int_equal(after_a_frame(), cases[i][1]);
        assert_int_equal(dut->menu_o, cases[i][0] == (SHIFT_KEY | UP_KEY));
    }
}

TEST(a_lone_pad_is_pad_1_only_and_is_scanned_once_a_frame)
{
    port.pads[0].present = true;
    after_a_frame();
    port.pads[0].scans = 0;
    for (int frame = 0; frame < 4; frame++) {
        port.pads[0].buttons = random_buttons(false);
        assert_int_equal(after_a_frame(), port.pads[0].buttons);
    }
    assert_int_equal(port.pads[0].scans, 4);
}

TEST(a_lone_six_button_pad_gives_all_twelve_each_frame)
{
    port.pads[0] = (struct original_pad){.present = true, .six_buttons = true};
    for (int frame = 0; frame < 4; frame++) {
        port.pads[0].buttons = random_buttons(true) | (frame == 2 ? III | IV | V | VI : 0);
        assert_int_equal(after_a_frame(), port.pads[0].buttons);
    }
}

TEST(a_multitap_gives_each_port_its_own_pad_of_either_kind)
{
    port.multitap = true;
    for (int frame = 0; frame < 5; frame++) {
        uint64_t wanted = 0;
        for (int i = 0; i < MULTITAP_PORTS; i++) {
            struct original_pad *pad = &port.pads[i];
            pad->present = i != 2;
            pad->six_buttons = i % 2;
            pad->buttons = pad->present ? random_buttons(pad->six_buttons) : 0;
            wanted |= (uint64_t)pad->buttons << 12 * i;
        }
        uint64_t seen = after_a_frame();
        // The first scan may find the six-button pads in either of their two states.
        if (frame > 0)
            assert_int_equal(seen, wanted);
    }
}

TEST(a_snes_pad_plays_as_a_six_button_pad)
{
    static const uint16_t meanings[] = {II, III, SELECT, RUN, UP, DOWN, LEFT, RIGHT, I, IV, V, VI};
    // Each button is down in its own subset of the frames.
    for (int frame = 0; frame < 4; frame++) {
        uint16_t wanted = snes.buttons = 0;
        for (size_t i = 0; i < COUNT_OF(meanings); i++) {
            if ((i + 1) >> frame & 1) {
                snes.buttons |= SNES_B << i;
                wanted |= meanings[i];
            }
        }
        assert_int_equal(after_a_frame(), wanted);
    }
}
