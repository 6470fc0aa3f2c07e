// When a write after the raster interrupt is too late for the next line. The figures are John
// Brandwood's, from a real console: CPU cycles from the start of the interrupt response to the
// write, counted as his program does.
#include "tests/video/screen.h"

enum { SPLIT = 2, OLD = 0x001, SCROLLED_DOWN = 0x002, SCROLLED_RIGHT = 0x003 };
enum { CONTROL = BOTH_LAYERS | VDC_CR_RASTER_IRQ };

// Runs to the raster interrupt before line y, writes so many cycles later, and says what line y
// then shows.
static int shown_after_write(int y, int number, int value, int cycle)
{
    vdc_write(VDC_RCR, RASTER_ORIGIN + y);
    bus_write(VDC_SELECT, number);
    run_to_irq();
    // The CPU sees the request as a cycle ends, and responds after one more.
    run_clock();
    run_cycles(1);
    run_cycles(cycle - 1);
    bus_write(VDC_DATA_LOW, value);
    vdc_status();
    run_past(y);
    return pixel(0, y);
}

static void start_split_screen(const struct screen *screen)
{
    start_screen(screen, CONTROL);
    fill_map(plain_tile(OLD, 0));
    for (int row = 0; row < 16; row++) {
        vram()[32 * row + 1] = plain_tile(SCROLLED_RIGHT, 0);
        vram()[32 * (row + 16)] = plain_tile(SCROLLED_DOWN, 0);
    }
}

static int search_late_cycle(int number, int near)
{
    settle();
    int value = number == VDC_BYR ? 128 : number == VDC_BXR ? 8 : CONTROL ^ VDC_CR_BACKGROUND;
    int changed = number == VDC_BYR ? SCROLLED_DOWN : number == VDC_BXR ? SCROLLED_RIGHT : BACKDROP;
    for (int cycle = near - 4, y = SPLIT; cycle < near + 4; cycle++, y += 4) {
        int shown = shown_after_write(y, number, value, cycle);
        if (shown == OLD)
            return cycle;
        assert_int_equal(shown, changed);
        vdc_write(number, number == VDC_CR ? CONTROL : 0);
    }
    return -1;
}

static int first_late_cycle(const struct screen *screen, int number, int near)
{
    start_split_screen(screen);
    return search_late_cycle(number, near);
}

static void assert_latches(const struct screen *screen, int row, int layers, int column)
{
    assert_int_equal(first_late_cycle(screen, VDC_BYR, row), row);
    assert_int_equal(first_late_cycle(screen, VDC_BXR, column), column);
    assert_int_equal(first_late_cycle(screen, VDC_CR, layers), layers);
}

TEST(at_5_mhz_byr_cr_and_bxr_latch_88_88_and_90_cycles_after_the_interrupt)
{
    assert_latches(&screen_256, 88, 88, 90);
}

TEST(at_7_mhz_they_latch_after_83_84_and_85_cycles)
{
    assert_latches(&screen_352, 83, 84, 85);
}

TEST(at_10_mhz_they_latch_after_100_100_and_101_cycles)
{
    assert_latches(&screen_512, 100, 100, 101);
}

TEST_AT_EACH_DOT_CLOCK(the_sync_start_and_end_phases_do_not_move_the_latch)
{
    int late = (const int[]){88, 83, 100}[screen->dot_clock];
    // The move is a whole number of CPU cycles, so that the two keep their phase.
    struct screen moved = *screen;
    moved.start += screen->dot_clock == VCE_CLOCK_7MHZ ? 2 : 3;
    start_split_screen(&moved);
    vdc_write(VDC_HSR, moved.start << 8 | 9);
    vdc_write(VDC_HDR, 0x0500 | (screen->width / 8 - 1));
    assert_int_equal(search_late_cycle(VDC_BYR, late), late);
}

TEST(each_char_of_width_brings_the_latch_a_char_nearer)
{
    // His last safe write for each width, which leaves out the 8 cycles of the response and the
    // cycle that flickers. The flicker makes the figures good to two cycles.
    static const struct {
        const struct screen *screen;
        int width, safe;
    } widths[] = {
        {&screen_256, 240, 100}, {&screen_256, 248, 90},  {&screen_256, 264, 67},
        {&screen_352, 320, 106}, {&screen_352, 336, 90},  {&screen_352, 344, 82},
        {&screen_512, 480, 112}, {&screen_512, 496, 101}, {&screen_512, 528, 79},
    };
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        struct screen screen = *widths[i].screen;
        screen.width = widths[i].width;
        int late = widths[i].safe + 9;
        assert_in_range(first_late_cycle(&screen, VDC_BYR, late), late - 2, late + 2);
    }
}
