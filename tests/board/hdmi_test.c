// Random pictures and sound in the VCE's timing, as a television decodes them from the lanes.
#include <string.h>

#include "model/hdmi.h"
#include "sim/board/clocks.h"
#include "tests/board/screen.h"
#include "tests/support/test.h"

enum { LINE_CLOCKS = 1365, HSYNC_CLOCKS = 237, PICTURE_CLOCK = 241, PICTURE_LINE = 17 };

static struct hdmi *dut;
static struct television *tv;
static struct clocks clocks;
static struct frame picture;
static int frame_lines = 262, line, line_clock, sample_phase;
static int16_t sent[4 * FRAME_MAX_SAMPLES][2];
static int sent_count;
static uint8_t line_noise; // flips bits once

static void give_dot_and_sample(void)
{
    unsigned y = line - PICTURE_LINE, clock = line_clock - PICTURE_CLOCK;
    dut->hsync_i = line_clock < HSYNC_CLOCKS;
    dut->vsync_i = line < 3;
    dut->visible_i = y < FRAME_LINES && clock < FRAME_VISIBLE_CLOCKS;
    dut->dot_i = 1;
    if (dut->visible_i) {
        unsigned dot_clocks = FRAME_VISIBLE_CLOCKS / picture.widths[y];
        uint16_t dot = picture.dots[y][clock / dot_clocks];
        dut->dot_i = clock % dot_clocks == 0;
        dut->color_i = dot % DOT_MONOCHROME;
        dut->mono_i = dot / DOT_MONOCHROME;
    }
    line_clock = (line_clock + 1) % LINE_CLOCKS;
    line = (line + !line_clock) % frame_lines;

    sample_phase += SAMPLE_RATE;
    dut->sample_i = sample_phase >= MASTER_CLOCK_HZ;
    sample_phase %= MASTER_CLOCK_HZ;
    dut->left_i = random_bits();
    dut->right_i = random_bits();
    if (dut->sample_i) {
        sent[sent_count][0] = dut->left_i;
        sent[sent_count++][1] = dut->right_i;
    }
}

static const struct tv_frame *step(void)
{
    unsigned rising = clocks_next(&clocks);
    dut->clk_i = !!(rising & CLOCK_MASTER);
    dut->pixel_clk_i = !!(rising & CLOCK_PIXEL);
    dut->serial_clk_i = 1;
    if (dut->clk_i)
        give_dot_and_sample();
    hdmi_rise(dut);
    uint8_t bits = dut->bits_o ^ line_noise;
    line_noise = 0;
    return television_take(tv, bits);
}

static const struct tv_frame *next_frame(void)
{
    for (int edges = 0; edges < 3000000; edges++) {
        const struct tv_frame *frame = step();
        if (frame)
            return frame;
    }
    fail_msg("no vertical sync");
    return NULL;
}

// Ends at the first vertical sync.
static void switch_on(bool dvi, bool composite)
{
    for (int y = 0; y < FRAME_LINES; y++) {
        picture.widths[y] = FRAME_VISIBLE_CLOCKS / (2 + random_below(3));
        for (int x = 0; x < picture.widths[y]; x++)
            picture.dots[y][x] = random_below(y % 8 ? DOT_MONOCHROME : 2 * DOT_MONOCHROME);
    }
    dut = hdmi_new();
    tv = television_new();
    dut->dvi_i = dvi;
    dut->composite_i = composite;
    line = frame_lines - 1;
    line_clock = 1000;
    for (int i = 0; i <= 200; i++) {
        dut->rst_i = i < 200;
        step();
    }
    next_frame();
}

TEST(hdmi_carries_every_dot_clock_and_every_sample)
{
    switch_on(false, false);
    const struct tv_frame *seen = next_frame();
    assert_shows(seen, &picture, false);
    assert_standard_packets(seen);
    assert_int_equal(seen->lines, 2 * 262);

    int first = 0;
    while (first < 8 && memcmp(sent[first], seen->samples[0], sizeof *sent) != 0)
        first++;
    assert_memory_equal(seen->samples, sent[first], seen->sample_count * sizeof *sent);
    first += seen->sample_count;
    seen = next_frame();
    assert_memory_equal(seen->samples, sent[first], seen->sample_count * sizeof *sent);
}

TEST(dvi_has_no_islands_or_guard_bands_and_follows_a_longer_frame)
{
    frame_lines = 263;
    switch_on(true, true);
    const struct tv_frame *seen = next_frame();
    assert_shows(seen, &picture, true);
    assert_int_equal(seen->lines, 2 * 263);
    assert_int_equal(seen->islands + seen->guarded_lines, 0);
}

TEST(the_picture_is_whole_from_the_first_sync_after_the_console_restarts)
{
    switch_on(false, false);
    while (line < 30)
        step();
    line = frame_lines - 2;
    line_clock = 777;
    assert_non_null(next_frame()->fault);
    assert_shows(next_frame(), &picture, false);
}

TEST(syncs_that_move_by_a_few_clocks_as_with_the_menu_do_not_reach_the_screen)
{
    switch_on(false, false);
    for (int frame = 0; frame < 2; frame++) {
        while (line_clock != 100)
            step();
        line_clock += frame ? 16 : -8;
        assert_shows(next_frame(), &picture, false);
    }
}

TEST(the_television_notices_one_wrong_bit_in_an_island)
{
    switch_on(false, false);
    for (int edge = 0; edge < 5 * (858 + 40); edge++)
        step();
    line_noise = 0x04;
    assert_contains(next_frame()->fault, "packet");
}
