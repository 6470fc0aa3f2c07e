// What the VDC draws, by Hudson's manual. scene_test.c compares whole pictures with Mednafen's.
#include "tests/video/screen.h"

TEST_AT_EACH_DOT_CLOCK(the_window_shows_the_background_inside_a_border)
{
    start_screen(screen, BOTH_LAYERS);
    fill_map(plain_tile(5, 3));
    put_sprite(0, 21, 7, 9, IN_FRONT | 2);
    settle();
    run_frames(1);
    for (int y = -1; y <= WINDOW_LINES; y++) {
        for (int x = -1; x <= screen->width; x++) {
            bool inside = x >= 0 && x < screen->width && y >= 0 && y < WINDOW_LINES;
            bool sprite = x >= 21 && x < 37 && y >= 7 && y < 23;
            assert_int_equal(pixel(x, y), sprite ? 0x129 : inside ? 0x035 : BORDER);
        }
    }
}

static void stripe_rows(void)
{
    // Line N of the map shows colour N mod 8, plus 8.
    for (int row = 0; row < 8; row++) {
        vram()[0x1000 + row] = (row & 1 ? 0x00FF : 0) | (row & 2 ? 0xFF00 : 0);
        vram()[0x1008 + row] = (row & 4 ? 0x00FF : 0) | 0xFF00;
    }
    fill_map(0x100);
}

TEST(the_first_line_shows_byr_and_the_line_after_a_write_to_either_byte_shows_byr_plus_1)
{
    start_screen(&screen_256, BOTH_LAYERS);
    stripe_rows();
    vdc_write(VDC_BYR, 3);
    settle();
    run_past(8);
    bus_write(VDC_SELECT, VDC_BYR);
    run_to_dot(200);
    bus_write(VDC_DATA_HIGH, 0);
    run_past(12);
    run_to_dot(200);
    bus_write(VDC_DATA_LOW, 0);
    run_past(15);
    static const int rows[] = {3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 4, 5, 6, 7, 1, 2};
    for (size_t y = 0; y < COUNT_OF(rows); y++)
        assert_int_equal(pixel(0, y), 8 + rows[y]);
}

TEST(with_4_dots_an_access_cm_picks_two_planes_which_keep_their_bits)
{
    start_screen(&screen_256, BOTH_LAYERS);
    fill_map(plain_tile(0xD, 2));
    vdc_write(VDC_MWR, 0x03);
    settle();
    run_past(3);
    vdc_write(VDC_MWR, 0x83);
    run_past(5);
    assert_int_equal(pixel(9, 4), 0x021);
    assert_int_equal(pixel(9, 5), 0x02C);
}

TEST(sprites_alone_are_shown_over_the_backdrop_not_the_border)
{
    start_screen(&screen_256, VDC_CR_SPRITES);
    fill_map(plain_tile(5, 3));
    put_sprite(0, 0, 0, 9, 0);
    settle();
    run_past(0);
    assert_int_equal(pixel(-1, 0), BORDER);
    assert_int_equal(pixel(15, 0), 0x109);
    assert_int_equal(pixel(16, 0), BACKDROP);
}

TEST(a_sprite_behind_the_background_hides_a_later_one_in_front)
{
    start_screen(&screen_256, BOTH_LAYERS);
    fill_map(plain_tile(5, 0));
    put_sprite(3, 0, 0, 1, 0);
    put_sprite(4, 8, 0, 2, IN_FRONT);
    settle();
    run_past(0);
    assert_int_equal(pixel(15, 0), 0x005);
    assert_int_equal(pixel(16, 0), 0x102);
}

TEST(the_map_wraps_after_32_64_or_128_tiles_and_32_or_64_rows)
{
    static const int widths[] = {32, 64, 128, 128};
    for (int size = 0; size < 8; size++) {
        int width = widths[size % 4], height = size < 4 ? 32 : 64;
        struct screen screen = with_memory_mode(&screen_256, size << 4);
        start_screen(&screen, BOTH_LAYERS);
        const int corners[] = {width * height - 1, width * (height - 1), width - 1, 0};
        for (int i = 0; i < 4; i++)
            vram()[corners[i]] = plain_tile(1 + i, 0);
        vdc_write(VDC_BXR, 1024 - 1);
        vdc_write(VDC_BYR, 512 - 1);
        settle();
        run_past(1);
        for (int i = 0; i < 4; i++)
            assert_int_equal(pixel(i % 2, i / 2), 1 + i);
    }
}

TEST(the_flips_cover_the_whole_sprite)
{
    start_screen(&screen_256, VDC_CR_SPRITES);
    for (int i = 0; i < 4; i++)
        put_sprite(i, 32 * i, 0, 0, WIDE | HEIGHT_64 | i % 2 * MIRRORED | i / 2 * UPSIDE_DOWN);
    vram()[vram()[SPRITE_TABLE + 2] * 32] = 0x8000; // the top left pixel
    settle();
    run_past(64);
    for (int y = 0; y < 64; y++) {
        for (int x = 0; x < 4 * 32; x++) {
            bool lit = x % 32 == x / 32 % 2 * 31 && y == x / 64 * 63;
            assert_int_equal(pixel(x, y), lit ? 0x101 : BACKDROP);
        }
    }
}

TEST(a_sprite_beyond_the_end_of_vram_is_blank)
{
    start_screen(&screen_256, VDC_CR_SPRITES);
    put_sprite(0, 0, 0, 9, 0);
    put_sprite(1, 16, 0, 9, 0);
    vram()[SPRITE_TABLE + 2] += 0x8000 / 32;
    settle();
    run_past(0);
    assert_int_equal(pixel(0, 0), BACKDROP);
    assert_int_equal(pixel(16, 0), 0x109);
}
