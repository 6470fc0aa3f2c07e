// The example disc, with the mouse moved while its left button is held.
#include "tests/iocs/calls.h"

enum { INK = 5 };

TEST(the_example_is_under_100_lines)
{
    int lines = 0;
    for (const uint8_t *at = read_file("firmware/demo/sketch/sketch.c").data; *at; at++)
        lines += *at == '\n';
    assert_in_range(lines, 1, 99);
}

TEST_ON_BOTH(the_example_prints_draws_follows_the_mouse_and_chimes)
{
    int ready = console == RTL ? 62 : 130;
    struct played played =
        play_on(console, (struct play){"build/demo/sketch.cue", .frames = ready + 12, .mouse = true,
                                       .want_sound = true,
                                       .presses = WORDS(format_text("ii@%d+8", ready),
                                                        format_text("mouse:6,2@%d+4", ready + 2))});

    struct letter first = font_letter(shift_jis_code("お"), 16);
    for (int dot = 0; dot < 256; dot++)
        assert_int_equal(dot_in_vram(played.vram, BITMAP, 16 + dot % 16, 16 + dot / 16) != 0,
                         has_ink(&first, dot % 16, dot / 16));
    for (int step = 0; step <= 4; step++)
        assert_int_equal(dot_in_vram(played.vram, BITMAP, 128 + 6 * step, 130 + 2 * step), INK);
    assert_int_equal(word_in_vram(played.vram, 0x7F01), 32 + 128 + 24);

    int lowest = 0, highest = 0;
    for (size_t i = played.sound.frames - played.sound.rate / 20; i < played.sound.frames; i++) {
        lowest = played.sound.samples[2 * i] < lowest ? played.sound.samples[2 * i] : lowest;
        highest = played.sound.samples[2 * i] > highest ? played.sound.samples[2 * i] : highest;
    }
    assert_true(highest - lowest > 1000);
}

TEST(a_card_without_the_signature_is_never_called)
{
    enum { SIGNATURE = 0x1FF0 };
    struct bytes rom = read_file(BIOS_ROM);
    rom.data[SIGNATURE] = 0xFF;
    struct play play = {"build/demo/sketch.cue", write_scratch("other.pce", rom), .frames = 100};
    assert_int_not_equal(word_in_vram(play_in_mednafen(play).vram, 0), BITMAP / 16);
    play.bios = NULL;
    assert_int_equal(word_in_vram(play_in_mednafen(play).vram, 0), BITMAP / 16);
}
