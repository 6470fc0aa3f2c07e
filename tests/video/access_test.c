// The CPU's access to VRAM: what it does, and how long it stalls.
#include "tests/video/screen.h"

enum {
    SCRATCH = 0x7000,
    NO_CPU_SLOT = 3, // in this memory mode a stall shows where the background fetch ends
};

static int read_word(void)
{
    int low = bus_read(VDC_DATA_LOW);
    return low | bus_read(VDC_DATA_HIGH) << 8;
}

static void let_it_finish(void)
{
    while (vdc_status() & VDC_STATUS_BUSY)
        continue;
}

TEST(writes_and_reads_step_by_1_32_64_or_128)
{
    static const int steps[] = {1, 32, 64, 128};
    for (int code = 0; code < 4; code++) {
        power_on();
        vdc_write(VDC_CR, code << 11);
        vdc_write(VDC_MAWR, 0x1234);
        for (int i = 0; i < 3; i++)
            vdc_write(VDC_VRAM, 0xA050 + i);
        vdc_write(VDC_MARR, 0x1234);
        bus_write(VDC_SELECT, VDC_VRAM);
        for (int i = 0; i < 3; i++) {
            assert_int_equal(vram()[0x1234 + i * steps[code]], 0xA050 + i);
            assert_int_equal(read_word(), 0xA050 + i);
        }
    }
}

TEST(the_low_byte_is_held_and_each_high_byte_writes_a_word)
{
    power_on();
    vdc_write(VDC_MAWR, 8);
    vdc_write(VDC_VRAM, 0x1122);
    bus_write(VDC_DATA_HIGH, 0x33);
    bus_write(VDC_DATA_LOW, 0x44);
    let_it_finish();
    assert_memory_equal(vram() + 8, ((uint16_t[]){0x1122, 0x3322, 0}), 6);
}

TEST(reads_give_the_prefetched_word_and_move_on_only_with_register_2_selected)
{
    power_on();
    vram()[5] = 0x1111, vram()[6] = 0x2222;
    vdc_write(VDC_MARR, 5);
    let_it_finish();
    vram()[5] = 0;
    assert_int_equal(read_word(), 0x1111);
    bus_write(VDC_SELECT, VDC_VRAM);
    assert_int_equal(read_word(), 0x1111);
    assert_int_equal(read_word(), 0x2222);
    assert_int_equal(bus_read(1), 0);
}

TEST(the_upper_half_of_the_address_space_drops_writes_and_reads_zero)
{
    power_on();
    vram()[0x10] = 0x5555;
    vdc_write(VDC_MAWR, 0x8010);
    vdc_write(VDC_VRAM, 0xAAAA);
    vdc_write(VDC_MARR, 0x8010);
    assert_int_equal(read_word(), 0);
    assert_int_equal(vram()[0x10], 0x5555);
}

TEST(the_registers_repeat_every_4_bytes_and_ignore_offset_1)
{
    power_on();
    bus_write(0x1C, VDC_VRAM | 0xE0);
    bus_write(0x01, VDC_CR);
    bus_write(0x0A, 0x34);
    bus_write(0x13, 0x12);
    let_it_finish();
    assert_int_equal(vram()[0], 0x1234);
}

// The dot at which a write begun at the given one reaches VRAM, less the dot that the slot lasts.
static int slot_of_write_from(int dot)
{
    vram()[SCRATCH] = 0;
    vdc_write(VDC_MAWR, SCRATCH);
    bus_write(VDC_SELECT, VDC_VRAM);
    run_to_dot(dot);
    bus_write(VDC_DATA_HIGH, 1);
    for (int clocks = 0; !vram()[SCRATCH]; clocks++) {
        assert_true(clocks < 20 * LINE_CLOCKS);
        run_clock();
    }
    return bench.dot - 1;
}

static void start_in_mode(const struct screen *screen, int memory_mode, int control)
{
    struct screen changed = with_memory_mode(screen, memory_mode);
    start_screen(&changed, control);
}

static int dots_of_a_char_that_the_cpu_gets(const struct screen *screen, int memory_mode)
{
    start_in_mode(screen, memory_mode, BOTH_LAYERS);
    settle();
    int dots = 0;
    for (int y = 0; y < 16; y++) {
        run_past(y);
        dots |= 1 << slot_of_write_from(200 + y) % 8;
    }
    return dots;
}

TEST_AT_EACH_DOT_CLOCK(the_background_leaves_the_cpu_every_second_dot_or_one_slot_in_a_char)
{
    assert_int_equal(dots_of_a_char_that_the_cpu_gets(screen, 0), 0x55);
    assert_int_equal(dots_of_a_char_that_the_cpu_gets(screen, 1), 0x04);
    assert_int_equal(dots_of_a_char_that_the_cpu_gets(screen, 2), 0x04);
}

TEST_AT_EACH_DOT_CLOCK(the_fetch_covers_two_tiles_more_than_the_width_and_starts_16_dots_early)
{
    start_in_mode(screen, NO_CPU_SLOT, BOTH_LAYERS);
    settle();
    int start = display_start(screen) - 16, last_free = 0, slot = 0;
    for (int y = 0; y < 28; y += 2) {
        run_past(y);
        slot = slot_of_write_from(start - 14 + y / 2);
        if (slot < start)
            last_free = slot;
        else
            assert_int_equal(slot, start + 16 + screen->width);
    }
    assert_int_equal(last_free, start - 2);
    assert_true(slot > start);
}

TEST_AT_EACH_DOT_CLOCK(sprites_are_fetched_from_the_displays_end_and_the_slots_left_are_the_cpus)
{
    int end = display_start(screen) + screen->width;
    start_in_mode(screen, NO_CPU_SLOT, BOTH_LAYERS);
    for (int i = 0; i < 4; i++)
        put_sprite(i, 0, 3 + 2 * i, 1, 0);
    settle();
    for (int cells = 0; cells <= 4; cells++) {
        run_past(2 * cells);
        assert_int_equal(slot_of_write_from(end - 20), end + 4 * cells);
    }
}

TEST_AT_EACH_DOT_CLOCK(in_burst_mode_nothing_is_fetched)
{
    start_in_mode(screen, NO_CPU_SLOT, 0);
    settle();
    run_past(10);
    assert_in_range(slot_of_write_from(200), 200, 210);
}

TEST(a_pending_access_stalls_only_the_data_port_and_only_for_registers_0_to_2)
{
    start_screen(&screen_256, BOTH_LAYERS);
    settle();
    run_to_line(VBLANK_LINE + 1); // the sprite table's transfer has VRAM for two more lines
    vdc_write(VDC_VRAM, 0x1234);
    long start = bench.clock;
    assert_int_equal(vdc_status(), VDC_STATUS_BUSY);
    vdc_write(VDC_BXR, 0);
    bus_write(VDC_SELECT, VDC_MAWR);
    assert_int_equal(bench.clock - start, 5 * 2 * CYCLE_CLOCKS);
    bus_write(VDC_DATA_LOW, 0);
    assert_int_equal(bench.line, VBLANK_LINE + 3);
    assert_int_equal(vdc_status(), 0);
    assert_int_equal(vram()[0], 0x1234);
}

// The CPU's side of TIA: 17 cycles, and 7 for each byte of which the access takes 2.
static long block_transfer_cycles(int bytes)
{
    long start = bench.clock;
    run_cycles(17);
    for (int i = 0; i < bytes; i++) {
        run_cycles(5);
        bus_write(VDC_DATA_LOW + i % 2, 0);
    }
    return (bench.clock - start) / CYCLE_CLOCKS;
}

static void start_for_block_transfers(const struct screen *screen, int sprites)
{
    start_screen(screen, BOTH_LAYERS);
    for (int i = 0; i < 4 * sprites; i++)
        put_sprite(i, 0, i % 4 * 64, 1, HEIGHT_64);
    vdc_write(VDC_MAWR, 0x8000);
    bus_write(VDC_SELECT, VDC_VRAM);
    settle();
}

// Over starting points all along the line.
static void time_block_transfers(const struct screen *screen, int bytes, int sprites, long *least,
                                 long *most)
{
    start_for_block_transfers(screen, sprites);
    *least = LINE_CLOCKS, *most = 0;
    for (int y = 0; y < 220; y += 2) {
        run_past(y);
        run_cycles(2 * y + y / 2 % 2);
        long cycles = block_transfer_cycles(bytes);
        *least = cycles < *least ? cycles : *least;
        *most = cycles > *most ? cycles : *most;
    }
}

TEST(block_transfers_take_as_long_as_on_a_real_console)
{
    // John Brandwood's figures: the best case with no sprites, and the worst with 16. His
    // program counts in steps of 2. The 210 lies 4 above the line through its neighbours.
    static const struct {
        const struct screen *screen;
        int bytes, best, worst, slack;
    } rows[] = {
        {&screen_256, 32, 270, 364, 1}, {&screen_256, 24, 210, 298, 5},
        {&screen_256, 16, 142, 234, 1}, {&screen_352, 32, 242, 312, 1},
        {&screen_352, 24, 186, 256, 1}, {&screen_352, 16, 128, 200, 1},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        long best, worst, unused;
        time_block_transfers(rows[i].screen, rows[i].bytes, 0, &best, &unused);
        time_block_transfers(rows[i].screen, rows[i].bytes, 16, &unused, &worst);
        assert_in_range(best, rows[i].best - rows[i].slack, rows[i].best + rows[i].slack);
        assert_in_range(worst, rows[i].worst - 2, rows[i].worst + 2);
    }
}

TEST(a_kilobyte_takes_as_long_as_on_a_real_console_to_a_quarter_of_a_percent)
{
    // John Brandwood's figure. His program starts at the raster interrupt unless told otherwise.
    start_for_block_transfers(&screen_256, 0);
    run_past(0);
    run_to_dot(display_start(&screen_256) + 256 - 6);
    assert_in_range(block_transfer_cycles(1024), 8328 - 20, 8328 + 20);
}
