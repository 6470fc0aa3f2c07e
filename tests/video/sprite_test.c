// The sprites' limits, overflow and collision. The counts are John Brandwood's, from a real
// console, except where a case names Hudson's manual.
#include "tests/video/screen.h"

enum { FAST = 0x00, TWO_PLANES = 0x04, SLOW = 0x0A, SLOWEST = 0x0C };

struct count {
    int dot_clock, memory_mode, start, width, expected;
};

static void start_for(const struct count *row, int control)
{
    start_screen(&(struct screen){row->dot_clock, row->start, row->width, row->memory_mode},
                 control);
}

static int sprites_shown_in_a_line(int spacing, int sprites, int y)
{
    int shown = 0;
    while (shown < sprites && pixel(spacing * shown + 15, y) != BACKDROP)
        shown++;
    return shown;
}

static void assert_sprites_fetched(const struct count *rows, size_t count)
{
    for (const struct count *row = rows; row < rows + count; row++) {
        start_for(row, BOTH_LAYERS | VDC_CR_OVERFLOW_IRQ);
        for (int i = 0; i < 16; i++)
            put_sprite(i, 4 * i, 0, 1, 0);
        settle();
        run_past(1);
        assert_int_equal(sprites_shown_in_a_line(4, 17, 1), row->expected);
        // The manual: running out of time is an overflow too.
        assert_int_equal(vdc_status(), row->expected < 16 ? VDC_STATUS_OVERFLOW : 0);
    }
}

TEST(a_wide_display_leaves_time_for_fewer_sprites_at_5_mhz)
{
    static const struct count rows[] = {
        {0, FAST, 2, 232, 16}, {0, FAST, 2, 256, 16}, {0, FAST, 2, 264, 14}, {0, FAST, 2, 272, 12}};
    assert_sprites_fetched(rows, COUNT_OF(rows));
}

TEST(a_wide_display_leaves_time_for_fewer_sprites_at_7_mhz)
{
    static const struct count rows[] = {
        {1, FAST, 3, 368, 16}, {1, FAST, 3, 376, 14}, {1, FAST, 3, 384, 12}, {1, SLOW, 6, 304, 16},
        {1, SLOW, 5, 312, 15}, {1, SLOW, 5, 320, 14}, {1, SLOW, 4, 328, 13}, {1, SLOW, 4, 336, 12},
        {1, SLOW, 3, 344, 11}, {1, SLOW, 3, 352, 10}};
    assert_sprites_fetched(rows, COUNT_OF(rows));
}

TEST(a_wide_display_leaves_time_for_fewer_sprites_at_10_mhz)
{
    static const struct count rows[] = {
        {2, SLOW, 11, 536, 16}, {2, SLOW, 11, 544, 15}, {2, SLOW, 11, 552, 14}};
    assert_sprites_fetched(rows, COUNT_OF(rows));
}

TEST(the_other_two_access_modes_fetch_as_many_as_the_manual_says)
{
    static const struct count rows[] = {{0, TWO_PLANES, 2, 264, 14},
                                        {0, SLOWEST, 2, 256, 4},
                                        {0, SLOWEST, 2, 248, 4},
                                        {1, SLOWEST, 3, 352, 5}};
    assert_sprites_fetched(rows, COUNT_OF(rows));
}

TEST(a_narrow_display_ends_the_search_early)
{
    static const struct count rows[] = {
        {0, FAST, 2, 232, 59},  {0, FAST, 2, 240, 61}, {0, FAST, 2, 248, 63}, {0, FAST, 2, 256, 64},
        {1, FAST, 7, 240, 61},  {1, SLOW, 7, 232, 58}, {1, SLOW, 7, 248, 62}, {1, SLOW, 7, 256, 64},
        {2, SLOW, 23, 240, 60}, {2, SLOW, 11, 512, 64}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        start_for(&rows[i], BOTH_LAYERS);
        for (int entry = 56; entry < 64; entry++)
            put_sprite(entry, 16 * (entry - 56), 0, 1, 0);
        settle();
        run_past(0);
        assert_int_equal(56 + sprites_shown_in_a_line(16, 9, 0), rows[i].expected);
    }
}

TEST_AT_EACH_DOT_CLOCK(a_wide_sprite_takes_two_of_the_16_cells_and_may_lose_its_right_half)
{
    start_screen(screen, BOTH_LAYERS | VDC_CR_OVERFLOW_IRQ);
    for (int i = 0; i < 8; i++)
        put_sprite(i, 0, 0, 1, i ? WIDE : 0);
    put_sprite(8, 100, 0, 2, WIDE | MIRRORED);
    settle();
    run_past(0);
    assert_int_equal(pixel(115, 0), 0x102);
    assert_int_equal(pixel(116, 0), BACKDROP);
    assert_int_equal(vdc_status(), VDC_STATUS_OVERFLOW);
}

TEST_AT_EACH_DOT_CLOCK(sprites_off_the_screen_use_up_the_line_and_the_17th_overflows)
{
    start_screen(screen, BOTH_LAYERS | VDC_CR_OVERFLOW_IRQ);
    for (int i = 0; i < 16; i++)
        put_sprite(i, i % 2 ? -32 : 600, 20, 1, 0);
    put_sprite(16, 0, 30, 2, 0);
    settle();
    run_to_irq();
    assert_int_equal(bench.line, FIRST_WINDOW_LINE + 29);
    assert_int_equal(vdc_status(), VDC_STATUS_OVERFLOW);
    run_past(36);
    assert_int_equal(pixel(0, 35), BACKDROP);
    assert_int_equal(pixel(0, 36), 0x102);
}

static bool collides(const struct screen *screen, int first_index, int first_x, int second_x,
                     int second_color, int layers)
{
    start_screen(screen, layers | VDC_CR_COLLISION_IRQ);
    fill_map(plain_tile(5, 0));
    put_sprite(first_index, first_x, 0, 1, WIDE);
    put_sprite(40, second_x, 0, second_color, 0);
    settle();
    run_past(1);
    return vdc_status() == VDC_STATUS_COLLISION;
}

TEST(collision_needs_an_opaque_pixel_of_sprite_0_on_another_whatever_the_background)
{
    assert_true(collides(&screen_256, 0, 50, 81, 2, BOTH_LAYERS));
    assert_true(collides(&screen_256, 0, 50, 35, 2, VDC_CR_SPRITES));
    assert_false(collides(&screen_256, 0, 50, 82, 2, BOTH_LAYERS));
    assert_false(collides(&screen_256, 0, 50, 60, 0, BOTH_LAYERS));
    assert_false(collides(&screen_256, 1, 50, 60, 2, BOTH_LAYERS));
    assert_false(collides(&screen_256, 0, 50, 60, 2, VDC_CR_BACKGROUND));
}

TEST_AT_EACH_DOT_CLOCK(collision_counts_only_inside_the_window)
{
    assert_true(collides(screen, 0, -31, -15, 2, BOTH_LAYERS));
    assert_false(collides(screen, 0, -31, -16, 2, BOTH_LAYERS));
    assert_true(collides(screen, 0, screen->width - 16, screen->width - 1, 2, BOTH_LAYERS));
    assert_false(collides(screen, 0, screen->width - 16, screen->width, 2, BOTH_LAYERS));
}

TEST(collision_is_flagged_as_the_pixel_leaves_the_chip)
{
    start_screen(&screen_256, BOTH_LAYERS | VDC_CR_COLLISION_IRQ);
    put_sprite(0, 90, 10, 1, 0);
    put_sprite(1, 100, 12, 2, 0);
    settle();
    run_to_irq();
    assert_int_equal(bench.line, FIRST_WINDOW_LINE + 12);
    int leaves = display_start(&screen_256) + 9 + 100;
    assert_in_range(bench.dot, leaves, leaves + 1);
}

TEST_AT_EACH_DOT_CLOCK(with_the_limit_lifted_all_64_sprites_show_in_their_order)
{
    start_screen(screen, BOTH_LAYERS);
    bench.chips->no_sprite_limit_i = 1;
    for (int sprite = 0; sprite < 64; sprite++)
        put_sprite(sprite, 3 * sprite, 0, 1 + sprite % 15, sprite / 15 | (sprite == 63) * WIDE);
    settle();
    run_past(16);
    for (int sprite = 0; sprite < 64; sprite++) {
        int color = 0x100 | sprite / 15 << 4 | (1 + sprite % 15);
        assert_int_equal(pixel(3 * sprite + 15, 0), color);
        assert_int_equal(pixel(3 * sprite + 15, 15), color);
        assert_int_equal(pixel(3 * sprite + 15, 16), BACKDROP);
    }
    assert_int_equal(pixel(3 * 63 + 31, 0), pixel(3 * 63 + 15, 0));
}

TEST(lifting_the_limit_changes_neither_the_overflow_flag_nor_the_cpus_stalls)
{
    long overflow[2], end[2];
    for (int lifted = 0; lifted < 2; lifted++) {
        start_screen(&screen_352, BOTH_LAYERS | VDC_CR_OVERFLOW_IRQ);
        bench.chips->no_sprite_limit_i = lifted;
        for (int i = 0; i < 40; i++)
            put_sprite(i, 0, i / 4, 1, 0);
        settle();
        overflow[lifted] = run_to_irq();
        vdc_write(VDC_MAWR, 0x8000);
        for (int i = 0; i < 2000; i++)
            vdc_write(VDC_VRAM, 0);
        end[lifted] = bench.clock;
    }
    assert_int_equal(overflow[1], overflow[0]);
    assert_int_equal(end[1], end[0]);
}
