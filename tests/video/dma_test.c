// Vertical blanking and the two block transfers.
#include "tests/video/screen.h"

enum { SOURCE = 0x1000, DESTINATION = 0x5000 };

static void start_copy(int source, int destination, int words)
{
    vdc_write(VDC_SOUR, source);
    vdc_write(VDC_DESR, destination);
    vdc_write(VDC_LENR, words - 1);
}

static void fill_source(void)
{
    for (int i = 0; i < 0x4000; i++)
        vram()[SOURCE + i] = 0x8000 + i;
}

// In whole cycles as the CPU sees them: from the raster interrupt of line 220 to the next one.
static long cycles_from_line_220(int control, int dma_control, int copy_words)
{
    vdc_write(VDC_CR, BOTH_LAYERS | VDC_CR_RASTER_IRQ);
    vdc_write(VDC_RCR, RASTER_ORIGIN + 220);
    long start = run_to_irq();
    assert_int_equal(vdc_status(), VDC_STATUS_RASTER);
    vdc_write(VDC_CR, BOTH_LAYERS | control);
    vdc_write(VDC_DCR, dma_control);
    if (copy_words)
        start_copy(SOURCE, DESTINATION, copy_words);
    long end = run_to_irq();
    assert_int_equal(vdc_status(), control      ? VDC_STATUS_VBLANK
                                   : copy_words ? VDC_STATUS_DMA_DONE
                                                : VDC_STATUS_SATB_DONE);
    return end / CYCLE_CLOCKS - start / CYCLE_CLOCKS;
}

// John Brandwood's figures from a real console. His program counts in steps of 2 cycles.
struct measured {
    int vblank, satb, copy_128, copy_256, copy_512, satb_and_copy_256;
};

static void assert_times(struct measured real)
{
    const struct {
        int real, control, dma_control, words;
    } rows[] = {
        {real.vblank, VDC_CR_VBLANK_IRQ, 0, 0},
        {real.satb, 0, VDC_DCR_SATB_REPEAT | VDC_DCR_SATB_IRQ, 0},
        {real.copy_128, 0, VDC_DCR_DMA_IRQ, 128},
        {real.copy_256, 0, VDC_DCR_DMA_IRQ, 256},
        {real.copy_512, 0, VDC_DCR_DMA_IRQ, 512},
        {real.satb_and_copy_256, 0, VDC_DCR_SATB_REPEAT | VDC_DCR_DMA_IRQ, 256},
    };
    settle();
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        long cycles = cycles_from_line_220(rows[i].control, rows[i].dma_control, rows[i].words);
        assert_in_range(cycles, rows[i].real - 2, rows[i].real + 2);
    }
}

TEST_AT_EACH_DOT_CLOCK(vblank_and_the_transfers_take_the_measured_times)
{
    static const struct measured real[] = {
        {1920, 3308, 2612, 3306, 4692, 4700},
        {1912, 2952, 2432, 2952, 3990, 3994},
        {1926, 2610, 2268, 2610, 3296, 3300},
    };
    start_screen(screen, BOTH_LAYERS);
    assert_times(real[screen->dot_clock]);
}

TEST(a_window_that_ends_at_vsync_has_the_measured_times)
{
    start_screen(&screen_352, BOTH_LAYERS);
    vdc_write(VDC_VPR, 20 << 8);
    vdc_write(VDC_VDW, 240 - 1);
    assert_times((struct measured){9192, 10232, 9712, 10232, 11270, 11274});
}

TEST(a_window_still_open_at_vsync_closes_one_line_later)
{
    start_screen(&screen_352, BOTH_LAYERS);
    vdc_write(VDC_VPR, 20 << 8);
    vdc_write(VDC_VDW, 242 - 1);
    assert_times((struct measured){9646, 10686, 10168, 10686, 11724, 11728});
}

TEST_AT_EACH_DOT_CLOCK(vblank_comes_at_dot_40_56_or_112_as_on_the_logic_analyser)
{
    static const int dots[] = {40, 56, 112};
    start_screen(screen, 0);
    settle();
    vdc_write(VDC_CR, VDC_CR_VBLANK_IRQ);
    run_to_irq();
    assert_int_equal(bench.line, VBLANK_LINE);
    assert_int_equal(bench.dot, dots[screen->dot_clock]);
}

TEST_AT_EACH_DOT_CLOCK(a_copy_runs_up_or_down_on_either_side_and_ignores_the_cpus_step)
{
    for (int mode = 0; mode < 4; mode++) {
        int source_step = mode & 1 ? -1 : 1, destination_step = mode & 2 ? -1 : 1;
        start_screen(screen, 0x1800);
        fill_source();
        vdc_write(VDC_DCR, VDC_DCR_DMA_IRQ | mode * VDC_DCR_SOURCE_DOWN);
        start_copy(SOURCE + 100, DESTINATION + 100, 10);
        assert_true(irq_within_lines(1));
        for (int i = 0; i < 10; i++)
            assert_int_equal(vram()[DESTINATION + 100 + i * destination_step],
                             0x8000 + 100 + i * source_step);
        assert_int_equal(vram()[DESTINATION + 100 + 10 * destination_step], 0);
    }
}

TEST_AT_EACH_DOT_CLOCK(the_copys_registers_are_its_counters_and_the_length_ends_at_ffff)
{
    start_screen(screen, 0);
    fill_source();
    vdc_write(VDC_DCR, VDC_DCR_DMA_IRQ);
    start_copy(SOURCE, DESTINATION, 3);
    run_to_irq();
    vdc_status();
    bus_write(VDC_DATA_HIGH, 0); // the length is now $00FF
    run_to_irq();
    assert_int_equal(vram()[DESTINATION + 258], 0x8000 + 258);
    assert_int_equal(vram()[DESTINATION + 259], 0);
}

TEST(a_copy_waits_for_vblank_unless_the_frame_is_in_burst_mode)
{
    for (int burst = 0; burst < 2; burst++) {
        start_screen(&screen_256, burst ? 0 : VDC_CR_SPRITES);
        settle();
        vdc_write(VDC_DCR, VDC_DCR_DMA_IRQ);
        run_past(50);
        start_copy(SOURCE, DESTINATION, 4);
        run_to_irq();
        assert_int_equal(bench.line, burst ? FIRST_WINDOW_LINE + 51 : VBLANK_LINE);
    }
}

TEST(a_copy_that_the_window_overtakes_is_dropped_without_an_interrupt)
{
    start_screen(&screen_256, BOTH_LAYERS);
    fill_source();
    settle();
    vdc_write(VDC_DCR, VDC_DCR_DMA_IRQ);
    run_to_line(FIRST_WINDOW_LINE - 2);
    start_copy(SOURCE, DESTINATION, 400); // a line has time for 84
    assert_false(irq_within_lines(300));
    assert_int_equal(vram()[DESTINATION + 100], 0x8000 + 100);
    assert_int_equal(vram()[DESTINATION + 200], 0);
}

TEST(the_sprite_table_is_copied_once_for_each_request)
{
    start_screen(&screen_256, BOTH_LAYERS);
    vdc_write(VDC_DCR, VDC_DCR_SATB_IRQ);
    put_sprite(63, 0, 0, 1, 0);
    settle();
    assert_int_equal(vdc_status(), VDC_STATUS_SATB_DONE);
    put_sprite(63, 0, 0, 2, 0);
    settle();
    run_past(0);
    assert_int_equal(pixel(0, 0), 0x101);
    assert_int_equal(vdc_status(), 0);

    bus_write(VDC_SELECT, VDC_DVSSR);
    bus_write(VDC_DATA_HIGH, SPRITE_TABLE >> 8);
    settle();
    run_past(0);
    assert_int_equal(pixel(0, 0), 0x102);
    assert_int_equal(vdc_status(), VDC_STATUS_SATB_DONE);
}
