// The VCE's clocks, sync and registers. The figures are measurements of real consoles.
#include "tests/video/screen.h"

TEST(a_line_is_1365_clocks_at_every_dot_clock_with_one_long_dot_at_hsync)
{
    static const struct {
        int dots, clocks, first_dot_clocks;
    } modes[] = {{341, 4, 5}, {455, 3, 3}, {682, 2, 3}, {682, 2, 3}};
    for (int mode = 0; mode < 4; mode++) {
        power_on();
        bus_write(VCE_CONTROL, mode);
        run_to_line(20);
        while (bench.line == 20)
            run_clock();
        assert_int_equal(bench.chips->dot_clock_o, 4 - modes[mode].clocks);

        int lengths[LINE_CLOCKS] = {0}, sync_clocks = 0, visible_clocks = 0;
        for (int clock = 0; clock < LINE_CLOCKS; clock++) {
            assert_int_equal(bench.line, 21);
            lengths[bench.dot]++;
            sync_clocks += bench.chips->hsync_o;
            visible_clocks += bench.chips->visible_o;
            run_clock();
        }
        assert_int_equal(bench.line, 22);
        assert_int_equal(sync_clocks, 237);
        assert_int_equal(visible_clocks, 1080);
        assert_int_equal(lengths[0], modes[mode].first_dot_clocks);
        for (int dot = 1; dot <= modes[mode].dots; dot++)
            assert_int_equal(lengths[dot], dot < modes[mode].dots ? modes[mode].clocks : 0);
    }
}

TEST_AT_EACH_DOT_CLOCK(a_frame_is_3_sync_14_blank_242_picture_and_3_or_4_blank_lines)
{
    for (int lines = 262; lines <= 263; lines++) {
        power_on();
        bus_write(VCE_CONTROL, screen->dot_clock | (lines == 263 ? VCE_263_LINES : 0));
        vdc_write(VDC_VPR, 0x4000); // must not move it
        run_frames(1);
        run_to_dot(200);
        for (int line = 0; line < lines; line++) {
            assert_int_equal(bench.line, line);
            assert_int_equal(bench.chips->vsync_o, line < 3);
            assert_int_equal(bench.chips->visible_o, line >= 17 && line < 17 + 242);
            run_cycles(LINE_CLOCKS / CYCLE_CLOCKS);
        }
        assert_int_equal(bench.line, 0);
    }
}

TEST(a_new_dot_clock_waits_for_the_next_line)
{
    power_on();
    run_to_line(30);
    long start = bench.line_start;
    run_to_dot(100);
    bus_write(VCE_CONTROL, VCE_CLOCK_10MHZ);
    run_to_dot(339);
    assert_int_equal(bench.chips->dot_clock_o, VCE_CLOCK_5MHZ);
    run_to_line(31);
    assert_int_equal(bench.line_start - start, LINE_CLOCKS);
    assert_int_equal(bench.chips->dot_clock_o, VCE_CLOCK_10MHZ);
}

TEST(bit_7_of_the_control_register_is_monochrome)
{
    power_on();
    assert_false(bench.chips->mono_o);
    bus_write(VCE_CONTROL, VCE_MONOCHROME);
    assert_true(bench.chips->mono_o);
}

static void point_at(int entry)
{
    bus_write(VCE_ADDRESS_LOW, entry & 0xFF);
    bus_write(VCE_ADDRESS_HIGH, entry >> 8);
}

TEST(the_high_byte_advances_the_address_whether_read_or_written_and_wraps)
{
    power_on();
    set_color(0x1FF, 0x123);
    bus_write(VCE_COLOR_LOW, 0x45);
    bus_write(VCE_COLOR_HIGH, 0xFE);
    point_at(0x1FF);
    assert_int_equal(bus_read(VCE_COLOR_LOW), 0x23);
    assert_int_equal(bus_read(VCE_COLOR_LOW), 0x23);
    assert_int_equal(bus_read(VCE_COLOR_HIGH), 0xFF);
    assert_int_equal(bus_read(VCE_COLOR_LOW + 8), 0x45);
    assert_int_equal(bus_read(VCE_COLOR_HIGH + 8), 0xFE);
}

TEST(the_low_byte_is_stored_at_once_and_the_table_powers_up_as_ones)
{
    power_on();
    point_at(7);
    bus_write(VCE_COLOR_LOW, 0x12);
    assert_int_equal(bus_read(VCE_COLOR_LOW), 0x12);
    assert_int_equal(bus_read(VCE_COLOR_HIGH), 0xFF);
    assert_int_equal(bus_read(VCE_COLOR_LOW), 0xFF);
}

TEST(the_other_offsets_read_ff_and_6_and_7_do_nothing)
{
    power_on();
    set_color(0, 0);
    point_at(0);
    bus_write(VCE_CONTROL + 6, 0xFF);
    bus_write(VCE_CONTROL + 7, 0xFF);
    for (int offset = 0; offset < 8; offset++)
        assert_int_equal(bus_read(VCE_CONTROL + offset), offset == 4 ? 0 : 0xFF - (offset == 5));
}

TEST(an_access_to_the_table_repeats_the_previous_pixel)
{
    start_screen(&screen_256, BOTH_LAYERS);
    for (int row = 0; row < 8; row++)
        vram()[0x1000 + row] = 0x55AA; // colours 1 and 2 by turns
    fill_map(0x100);
    settle();
    run_past(9);
    run_to_dot(200);
    bus_read(VCE_COLOR_LOW);
    bus_write(VCE_ADDRESS_LOW, 0);
    run_past(10);
    int repeated = 0;
    for (int x = 1; x < 256; x++)
        repeated += pixel(x, 10) != pixel(x, 9) && pixel(x, 10) == pixel(x - 1, 10);
    assert_int_equal(repeated, 1);
}
