// The second VDC and the VPC, by Charles MacDonald's tests of a real SuperGrafx.
#include "tests/video/screen.h"

enum {
    FIRST_TILE = 0x001,
    FIRST_SPRITE = 0x102,
    SECOND_TILE = 0x003,
    SECOND_SPRITE = 0x104,
    SHOW_FIRST = 1,
    SHOW_SECOND = 2,
    SHOW_BOTH = 3,
};

// In steps of 16 dots the first VDC shows tile, sprite, tile, sprite and the second shows tile,
// tile, sprite, sprite. From dot 64 the first shows nothing.
static void start_both(int second_control)
{
    power_on_supergrafx();
    for (int entry = 0; entry < 512; entry++)
        set_color(entry, entry);
    set_screen(&screen_256, BOTH_LAYERS);
    for (int column = 0; column < 8; column++)
        vram()[column] = plain_tile(FIRST_TILE, 0);
    for (int column = 8; column < 32; column++)
        vram()[column] = plain_tile(0, 0);
    put_sprite(0, 16, 0, FIRST_SPRITE & 15, IN_FRONT);
    put_sprite(1, 48, 0, FIRST_SPRITE & 15, IN_FRONT);

    bench.vdc = VDC2_SELECT;
    set_screen(&screen_256, second_control);
    fill_map(plain_tile(SECOND_TILE, 0));
    put_sprite(0, 32, 0, SECOND_SPRITE & 15, IN_FRONT | WIDE);
    settle();
    run_to_line(FIRST_WINDOW_LINE);
}

static void draw_line_with_rule(int y, int rule)
{
    bus_write(VPC_PRIORITY_HIGH, rule << 4);
    run_past(y);
}

TEST(the_first_vdc_is_in_front_but_for_the_modes_exception)
{
    static const int expected[4][5] = {
        {FIRST_TILE, FIRST_SPRITE, FIRST_TILE, FIRST_SPRITE, SECOND_TILE},
        {FIRST_TILE, FIRST_SPRITE, SECOND_SPRITE, FIRST_SPRITE, SECOND_TILE},
        {FIRST_TILE, SECOND_TILE, FIRST_TILE, FIRST_SPRITE, SECOND_TILE},
        {FIRST_TILE, FIRST_SPRITE, FIRST_TILE, FIRST_SPRITE, SECOND_TILE},
    };
    start_both(BOTH_LAYERS);
    for (int mode = 0; mode < 4; mode++) {
        draw_line_with_rule(mode, mode << 2 | SHOW_BOTH);
        for (int step = 0; step < 5; step++)
            assert_int_equal(pixel(16 * step, mode), expected[mode][step]);
    }
}

TEST(where_nothing_is_opaque_the_rearmost_shown_vdc_gives_the_colour)
{
    // As David Shadoff saw on a real one, with the second VDC in burst mode.
    static const struct {
        int border, text, empty;
    } expected[] = {
        {BACKDROP, BACKDROP, BACKDROP},
        [SHOW_FIRST] = {BORDER, FIRST_TILE, BACKDROP},
        [SHOW_SECOND] = {BORDER, BORDER, BORDER},
        [SHOW_BOTH] = {BORDER, FIRST_TILE, BORDER},
    };
    start_both(0);
    for (int rule = 0; rule < 4; rule++) {
        draw_line_with_rule(rule, rule);
        assert_int_equal(pixel(-1, rule), expected[rule].border);
        assert_int_equal(pixel(0, rule), expected[rule].text);
        assert_int_equal(pixel(100, rule), expected[rule].empty);
    }
}

TEST(the_windows_reach_from_the_left_and_40_is_the_first_pixel)
{
    start_both(BOTH_LAYERS);
    bus_write(VPC_PRIORITY_LOW, SHOW_SECOND << 4 | SHOW_FIRST);
    bus_write(VPC_PRIORITY_HIGH, SHOW_FIRST << 4 | 0);
    for (int y = 0; y < 2; y++) {
        bus_write(VPC_WINDOW1_LOW, 0x40 + (y ? 9 : 5));
        bus_write(VPC_WINDOW2_LOW, 0x40 + (y ? 5 : 9));
        run_past(y);
        int one_window = y ? BACKDROP : SECOND_TILE;
        for (int x = 0; x < 12; x++)
            assert_int_equal(pixel(x, y), x >= 5 && x < 9 ? one_window : FIRST_TILE);
    }
}

TEST(the_vpc_powers_up_showing_the_first_vdc_and_reads_back_its_registers)
{
    static const int at_reset[] = {0x11, 0x11, 0, 0, 0, 0, 0, 0};
    static const int kept_bits[] = {0xFF, 0xFF, 0xFF, 0x03, 0xFF, 0x03, 0, 0};
    power_on_supergrafx();
    for (int i = 0; i < 8; i++) {
        assert_int_equal(bus_read(VPC_PRIORITY_LOW + i), at_reset[i]);
        bus_write(VPC_PRIORITY_LOW + i, 0xF9 + i);
    }
    for (int i = 0; i < 8; i++) {
        assert_int_equal(bus_read(VPC_PRIORITY_LOW + i), (0xF9 + i) & kept_bits[i]);
        assert_int_equal(bus_read(0x18 + i), 0xFF);
    }
}

static void store_word(int value)
{
    store_immediate(VDC_SELECT, VDC_VRAM);
    store_immediate(VDC_DATA_LOW, value & 0xFF);
    store_immediate(VDC_DATA_HIGH, value >> 8);
}

TEST(st0_to_st2_follow_the_vpcs_switch_and_other_accesses_do_not)
{
    power_on_supergrafx();
    store_word(0x1111);
    bus_write(VPC_STORE_TARGET, 1);
    store_word(0x2222);
    store_immediate(VDC_DATA_HIGH, 0x33); // must wait for the second VDC
    bus_write(4 + VDC_DATA_HIGH, 0x44);
    bus_write(VDC2_SELECT + 4 + VDC_DATA_HIGH, 0x55);
    run_cycles(20);
    assert_memory_equal(bench.chips->vram, ((uint16_t[]){0x1111, 0x4411, 0}), 6);
    assert_memory_equal(bench.chips->second_vram, ((uint16_t[]){0x2222, 0x3322, 0x5522}), 6);
}

TEST(both_vdcs_drive_the_interrupt_and_each_has_its_own_status)
{
    power_on_supergrafx();
    bench.vdc = VDC2_SELECT;
    vdc_write(VDC_CR, VDC_CR_VBLANK_IRQ);
    run_to_irq();
    assert_int_equal(bus_read(VDC_SELECT), 0);
    assert_true(bench.chips->irq_o);
    assert_int_equal(vdc_status(), VDC_STATUS_VBLANK);
    assert_false(bench.chips->irq_o);
}
