// The phases of a line and a frame, the raster counter, burst mode and the status register.
#include "tests/video/screen.h"

enum { TILE = 0x001 };

static void start_tiled(const struct screen *screen, int control)
{
    start_screen(screen, control);
    fill_map(plain_tile(TILE, 0));
}

TEST_AT_EACH_DOT_CLOCK(rcr_64_fires_at_the_end_of_the_line_before_the_window)
{
    start_tiled(screen, BOTH_LAYERS | VDC_CR_RASTER_IRQ);
    settle();
    vdc_write(VDC_RCR, 64);
    run_to_irq();
    assert_int_equal(bench.line, FIRST_WINDOW_LINE - 1);
    int end = display_start(screen) + screen->width;
    assert_in_range(bench.dot, end - 7, end - 5);
}

TEST_AT_EACH_DOT_CLOCK(rcr_matches_from_40_to_146_and_nowhere_else)
{
    static const struct {
        int value, interrupts;
    } rows[] = {{0x03F, 0}, {0x040, 1}, {0x13F, 1}, {0x146, 1}, {0x147, 0}, {0x240, 0}};
    start_tiled(screen, VDC_CR_RASTER_IRQ);
    settle();
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        vdc_write(VDC_RCR, rows[i].value);
        int interrupts = 0;
        for (int line = 0; line < 263; line++) {
            run_cycles(LINE_CLOCKS / CYCLE_CLOCKS - 2);
            interrupts += vdc_status() == VDC_STATUS_RASTER;
        }
        assert_int_equal(interrupts, rows[i].interrupts);
    }
}

TEST(flags_are_set_only_while_their_interrupt_is_enabled)
{
    start_tiled(&screen_256, BOTH_LAYERS);
    for (int i = 0; i < 17; i++)
        put_sprite(i, 0, 0, 1, 0);
    vdc_write(VDC_RCR, 100);
    vdc_write(VDC_LENR, 0);
    settle();
    run_frames(1);
    vdc_write(VDC_CR, BOTH_LAYERS | 0x0F);
    vdc_write(VDC_DCR, VDC_DCR_SATB_REPEAT | VDC_DCR_SATB_IRQ | VDC_DCR_DMA_IRQ);
    assert_false(bench.chips->irq_o);
    assert_int_equal(vdc_status(), 0);

    vdc_write(VDC_LENR, 0);
    run_frames(1);
    assert_true(bench.chips->irq_o);
    assert_int_equal(vdc_status(), 0x3F);
    assert_false(bench.chips->irq_o);
    assert_int_equal(vdc_status(), 0);
}

TEST(an_event_is_reported_exactly_once_whenever_the_read_falls)
{
    // At 5 MHz the interrupt meets every clock of the CPU's cycle as the width changes.
    start_tiled(&screen_256, BOTH_LAYERS | VDC_CR_RASTER_IRQ);
    settle();
    int y = 0, early = 0, late = 0;
    for (int chars = 30; chars <= 32; chars++) {
        vdc_write(VDC_HDR, 0x7F00 | (chars - 1));
        for (int cycles = 0; cycles < 10; cycles++, y += 2) {
            vdc_write(VDC_RCR, RASTER_ORIGIN + y + 2);
            run_past(y);
            run_to_dot(display_start(&screen_256) + 8 * chars - 12);
            run_cycles(cycles);
            int first = vdc_status();
            run_cycles(20);
            assert_int_equal(first + vdc_status(), VDC_STATUS_RASTER);
            first ? late++ : early++;
        }
    }
    assert_true(early >= 3 && late >= 3);
}

TEST_AT_EACH_DOT_CLOCK(a_short_vertical_set_up_displays_twice)
{
    start_tiled(screen, BOTH_LAYERS);
    vdc_write(VDC_VDW, 60 - 1);
    for (int finish = 0; finish <= 5; finish += 5) {
        vdc_write(VDC_VCR, finish);
        settle();
        run_frames(1);
        int second = 60 + finish + FIRST_WINDOW_LINE;
        for (int y = 0; y < second + 60; y++)
            assert_int_equal(pixel(0, y), y < 60 || y >= second ? TILE : BORDER);
    }
}

TEST(the_vertical_set_up_and_the_map_size_wait_for_the_sync_phase)
{
    start_tiled(&screen_256, BOTH_LAYERS);
    settle();
    vdc_write(VDC_VDW, 200 - 1);
    vdc_write(VDC_MWR, 0x10); // the lower half of this wider map is empty
    run_frames(1);
    assert_int_equal(pixel(0, 150), TILE);
    assert_int_equal(pixel(0, 210), TILE);
    run_frames(1);
    assert_int_equal(pixel(0, 150), BACKDROP);
    assert_int_equal(pixel(0, 210), BORDER);
}

TEST(the_horizontal_set_up_waits_for_hsync_and_hsw_does_not_move_the_picture)
{
    start_tiled(&screen_256, BOTH_LAYERS);
    settle();
    run_past(9);
    vdc_write(VDC_HSR, 0x031F);
    vdc_write(VDC_HDR, 0x7F0F);
    run_past(11);
    for (int x = 0; x < 256; x++) {
        assert_int_equal(pixel(x, 10), TILE);
        assert_int_equal(pixel(x, 11), x >= 8 && x < 8 + 128 ? TILE : BORDER);
    }
}

TEST(a_display_phase_that_hsync_cuts_off_still_counts_one_line)
{
    for (int start = 2; start <= 100; start += 98) { // the second never even begins
        start_tiled(&screen_256, BOTH_LAYERS | VDC_CR_RASTER_IRQ);
        vdc_write(VDC_HSR, start << 8);
        vdc_write(VDC_HDR, 63);
        settle();
        vdc_write(VDC_RCR, RASTER_ORIGIN + 100);
        vdc_status();
        long first = run_to_irq();
        vdc_write(VDC_RCR, RASTER_ORIGIN + 110);
        vdc_status();
        assert_int_equal(run_to_irq() - first, 10 * LINE_CLOCKS);
        assert_int_equal(bench.dot, 1);
    }
}

TEST(a_short_horizontal_set_up_goes_round_again_within_the_line)
{
    start_tiled(&screen_256, BOTH_LAYERS);
    settle();
    run_past(3);
    vdc_write(VDC_HDR, 0x010B); // 12 chars shown; 2 of end, 3 of sync and 3 of start
    run_past(5);
    for (int x = 0; x < 256; x++)
        assert_int_equal(pixel(x, 5), x % 160 < 96 ? TILE : BORDER);
}

TEST(sync_and_start_phases_too_short_for_the_latches_last_4_chars)
{
    start_tiled(&screen_256, BOTH_LAYERS);
    settle();
    run_past(3);
    vdc_write(VDC_HSR, 0);      // the first display phase starts 2 chars early
    vdc_write(VDC_HDR, 0x010B); // 12 chars shown, and 2 of end
    run_past(5);
    for (int x = 0; x < 256; x++)
        assert_int_equal(pixel(x, 5), (x + 16) % (8 * (12 + 2 + 4)) < 96 ? TILE : BORDER);
}

static void assert_burst_mode_is_decided_after(const struct screen *screen, int lines, int last)
{
    int top = (WINDOW_LINES - lines) / 2;
    start_tiled(screen, BOTH_LAYERS);
    vdc_write(VDC_VPR, (0x17 + top) << 8 | 2);
    vdc_write(VDC_VDW, lines - 1);
    settle();
    for (int line = last; line <= last + 1; line++) {
        vdc_write(VDC_CR, BOTH_LAYERS | VDC_CR_RASTER_IRQ);
        vdc_write(VDC_RCR, RASTER_ORIGIN + line);
        run_to_irq();
        vdc_status();
        vdc_write(VDC_CR, 0);
        run_past(50);
        assert_int_equal(pixel(0, 50), line == last ? BORDER : BACKDROP);
        vdc_write(VDC_CR, BOTH_LAYERS);
        run_past(60);
        assert_int_equal(pixel(0, 60), line == last ? BORDER : TILE);
    }
}

// John Brandwood's raster lines, for centred windows of three heights.
TEST_AT_EACH_DOT_CLOCK(burst_mode_is_decided_once_a_frame_on_the_measured_line)
{
    assert_burst_mode_is_decided_after(screen, 208, 229);
    assert_burst_mode_is_decided_after(screen, 224, 237);
    assert_burst_mode_is_decided_after(screen, 240, 245);
}
