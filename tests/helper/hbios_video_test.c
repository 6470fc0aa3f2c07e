// The video functions by ecall, and the overlay that they draw.
#include <string.h>

#include "tests/helper/screen.h"

enum { WITH_KEYS, WITHOUT_KEYS, HIDDEN, OUT_OF_RANGE = -6 };

// In the VCE's green, red and blue. The subject's colour is 7, 4, 7.
enum { WHITE = 0555, LIGHT_RED = 0272, GREEN = 0500, DIMMED_SUBJECT = 0111 };

static void write_at(int row, int column, const char *text)
{
    must_call(0x4500, row << 8 | column, 0);
    while (*text)
        must_call(0x4800, *text++, 0);
}

TEST(characters_are_written_filled_copied_and_read)
{
    power_on_usual();
    must_call(0x4000, WITH_KEYS, 0);
    assert_int_equal(must_call(0x4100, 0, 0).de, 18 << 8 | 56);
    assert_int_equal(must_call(0x4300, 0, 0).de, 0x6000);
    assert_int_equal(call(0x4500, 18 << 8, 0).a, OUT_OF_RANGE);
    write_at(2, 55, "ab");
    must_call(0x4900, '-', 57);
    must_call(0x4500, 6 << 8 | 10, 0);
    must_call(0x4A00, 2 << 8 | 55, 3);
    assert_int_equal(must_call(0x4F00, 0, 0).de, 'a');
    write_at(17, 55, "yz");
    look();
    assert_true(screen_has_at(2, 54, " a") && screen_has_at(3, 0, "b--"));
    assert_true(screen_has_at(4, 0, "-- "));
    assert_true(screen_has_at(6, 9, " ab- "));
    assert_true(screen_has_at(17, 55, "y"));

    must_call(0x4B00, 2, 0);
    must_call(0x4B00, 0xFF, 0);
    look();
    assert_true(screen_has_at(5, 10, "ab-") && screen_has_at(16, 55, "y"));
    assert_true(screen_has_at(0, 0, " ") && screen_has_at(17, 55, " "));
}

TEST(colours_attributes_and_the_cursor_show_and_a_reset_clears_them)
{
    power_on_usual();
    must_call(0x4000, WITHOUT_KEYS, 0);
    must_call(0x4700, 0x29, 0);
    must_call(0x4600, 2, 0);
    write_at(1, 0, " ");
    must_call(0x4600, 4, 0);
    must_call(0x4800, ' ', 0);
    must_call(0x4700, 0x00, 0);
    must_call(0x4800, 'x', 0);
    must_call(0x4400, 0x0800, 0);
    look();
    assert_int_equal(screen_dot(1, 0, 0, 10), GREEN);
    assert_int_equal(screen_dot(1, 0, 5, 11), LIGHT_RED);
    assert_int_equal(screen_dot(1, 1, 0, 0), LIGHT_RED);
    assert_int_equal(screen_dot(1, 2, 2, 6), SUBJECT_COLOR);
    assert_int_equal(screen_dot(1, 3, 0, 8), WHITE);
    assert_int_equal(screen_dot(1, 3, 0, 9), DIMMED_SUBJECT);
    assert_int_equal(screen_dot(0, 0, 0, 0), DIMMED_SUBJECT);
    assert_int_equal(screen_dot(0, 0, -1, 0), SUBJECT_COLOR);
    assert_int_equal(screen_dot(0, 0, 0, -1), SUBJECT_COLOR);
    assert_int_equal(screen_dot(17, 55, 5, 11), DIMMED_SUBJECT);
    assert_int_equal(screen_dot(17, 55, 6, 11), SUBJECT_COLOR);
    assert_int_equal(screen_dot(17, 55, 5, 12), SUBJECT_COLOR);

    must_call(0x4500, 1 << 8, 0);
    assert_int_equal(must_call(0x4F00, 0, 0).bc, 0x2902);
    must_call(0x4200, 0, 0);
    must_call(0x4800, 'r', 0);
    must_call(0x4500, 0, 0);
    struct registers cell = must_call(0x4F00, 0, 0);
    assert_int_equal(cell.bc << 8 | cell.de, 0x070000 | 'r');
    must_call(0x4500, 1 << 8, 0);
    assert_int_equal(must_call(0x4F00, 0, 0).bc, 0x0700);
}

TEST(a_font_is_given_out_and_taken_in)
{
    // Shinonome's T, as its BDF source has it.
    static const uint8_t t[12] = {0, 0xF8, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0, 0};
    power_on_usual();
    assert_int_equal(must_call(0x4100, 0, 0x100).bc & 0xFF, HIDDEN);
    uint8_t *font = user_memory() + 0x100;
    assert_memory_equal(font + 'T' * 12, t, sizeof t);
    memcpy(font + 'a' * 12, t, sizeof t);
    must_call(0x4000, WITH_KEYS, 0x100);
    write_at(0, 0, "ab");
    look();
    assert_true(screen_has_at(0, 0, "Tb"));
}

TEST(the_pad_is_the_keyboard_and_the_console_does_not_see_it)
{
    power_on_usual();
    must_call(0x4000, WITH_KEYS, 0);
    press(BUTTON_UP);
    press(BUTTON_II);
    machine_set_input(machine, 1 << BUTTON_I, 0, 0);
    assert_int_equal(call(0x4C00, 0, 0).a, 3);
    assert_int_equal(machine->soc->ram[SUBJECT_BUTTONS], 0);
    struct registers key = must_call(0x4E00, 0, 0);
    assert_int_equal(key.de, 0x00F6);
    assert_int_equal(key.bc & 0xFF, 0x75);
    must_call(0x4D00, 0, 0);
    assert_int_equal(call(0x4C00, 0, 0).a, 0);

    // The button that closes a menu must not act in the game too.
    must_call(0x4000, HIDDEN, 0);
    assert_int_equal(machine->soc->ram[SUBJECT_BUTTONS], 0);
    press(BUTTON_I);
    machine_set_input(machine, 1 << BUTTON_I, 0, 0);
    run_ms(1);
    assert_int_equal(machine->soc->ram[SUBJECT_BUTTONS], 1);

    must_call(0x4000, WITH_KEYS, 0);
    forget_serial_text();
    type("call 4E00\r");
    run_ms(3);
    assert_null(strstr(serial_text, "A="));
    machine_set_input(machine, 1 << BUTTON_RIGHT, 0, 0);
    run_until_said("DE=00F9");
}

static struct {
    bool hsync, vsync;
    uint64_t line_began, frame_began;
    int frames, odd_lines, odd_frames;
} sync;

static void watch_sync(struct machine *running)
{
    const struct rondo_soc *soc = running->soc;
    uint64_t now = running->state.clocks;
    if (!soc->dot_o)
        return;
    // A line's first dot is 5 clocks long in the subject's picture, and 3 in the overlay's.
    now -= soc->dot_clock_o ? 3 : 5;
    if (soc->hsync_o && !sync.hsync) {
        sync.odd_lines += sync.line_began && now - sync.line_began != 1365;
        sync.line_began = now;
    }
    if (soc->vsync_o && !sync.vsync) {
        sync.odd_frames += sync.frames++ && now - sync.frame_began != 263 * 1365;
        sync.frame_began = now;
    }
    sync.hsync = soc->hsync_o;
    sync.vsync = soc->vsync_o;
}

TEST(the_overlay_comes_and_goes_without_disturbing_the_syncs)
{
    power_on_usual();
    run_frames(1);
    sync.hsync = sync.vsync = true;
    machine->on_clock = watch_sync;
    must_call(0x4000, WITH_KEYS, 0);
    run_frames(2);
    assert_true(screen_has_overlay());
    must_call(0x4000, HIDDEN, 0);
    run_frames(2);
    assert_false(screen_has_overlay());
    assert_true(sync.frames >= 4);
    assert_int_equal(sync.odd_lines, 0);
    assert_int_equal(sync.odd_frames, 0);
}
