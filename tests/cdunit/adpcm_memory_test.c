// ADPCM RAM as the processor sees it. Times are those measured with HuC's ADPCM test.
#include "tests/cdunit/adpcm_steps.h"

#include <string.h>

enum { LOOP_BYTES = 500 };

TEST(all_64_kb_are_written_and_read_back_through_pointers_that_wrap)
{
    power_on();
    const uint8_t *bytes = random_bytes(ADPCM_SIZE);
    set_write_pointer(0x9ABC);
    for (unsigned i = 0; i < ADPCM_SIZE; i++)
        write_adpcm(bytes[(0x9ABC + i) % ADPCM_SIZE]);
    assert_memory_equal(unit->adpcm_ram, bytes, ADPCM_SIZE);

    set_read_pointer(0x4321);
    read_adpcm();
    for (unsigned i = 0; i < ADPCM_SIZE; i++)
        assert_int_equal(read_adpcm(), bytes[(0x4321 + i) % ADPCM_SIZE]);
}

TEST(the_two_pointers_are_separate)
{
    power_on();
    const uint8_t *bytes = fill_adpcm_ram();
    set_write_pointer(0x100);
    set_read_pointer(0x200);
    read_adpcm();
    for (unsigned i = 0; i < 8; i++)
        write_adpcm(read_adpcm());
    assert_memory_equal(unit->adpcm_ram + 0x100, bytes + 0x200, 8);
}

TEST(a_load_bit_does_nothing_until_the_pointer_is_clocked)
{
    power_on();
    const uint8_t *bytes = fill_adpcm_ram();
    set_latch(0x1234);
    put(ADPCM_CONTROL, ADPCM_LOAD_READ | ADPCM_LOAD_WRITE);
    run_us(100);
    put(ADPCM_CONTROL, 0);
    read_adpcm();
    assert_int_equal(read_adpcm(), bytes[0]);
    write_adpcm(~bytes[0]);
    assert_int_not_equal(unit->adpcm_ram[0], bytes[0]);

    put(ADPCM_CONTROL, ADPCM_LOAD_READ | ADPCM_CLOCK_READ);
    put(ADPCM_CONTROL, 0);
    read_adpcm();
    assert_int_equal(read_adpcm(), bytes[0x1234]);
}

TEST(a_clock_bit_alone_moves_its_pointer_by_half_a_byte)
{
    power_on();
    put(ADPCM_CONTROL, ADPCM_CLOCK_WRITE);
    put(ADPCM_CONTROL, 0);
    memset(unit->adpcm_ram, 0xFF, 3);
    write_adpcm(0x12);
    write_adpcm(0x34);
    assert_memory_equal(unit->adpcm_ram, "\xF1\x23\x4F", 3);

    put(ADPCM_CONTROL, ADPCM_CLOCK_READ);
    put(ADPCM_CONTROL, 0);
    read_adpcm();
    assert_int_equal(read_adpcm(), 0x12);
    assert_int_equal(read_adpcm(), 0x34);
}

// CD Mahjong Bishoujo Chuushinha depends on this.
TEST(rewriting_the_control_register_with_the_load_bit_still_set_does_not_reload)
{
    power_on();
    const uint8_t *bytes = fill_adpcm_ram();
    set_latch(0x1000);
    put(ADPCM_CONTROL, ADPCM_LOAD_READ);
    read_adpcm();
    set_latch(4);
    put(ADPCM_CONTROL, ADPCM_LOAD_READ | ADPCM_LOAD_LENGTH);
    put(ADPCM_CONTROL, ADPCM_LOAD_READ | ADPCM_PLAY | ADPCM_STOP_AT_END);
    await(CD_FLAGS, END, END, 10 * nibble_us(0));
    put(ADPCM_CONTROL, 0);
    read_adpcm();
    assert_int_equal(read_adpcm(), bytes[0x1004]);
}

TEST(reset_zeroes_both_pointers)
{
    power_on();
    const uint8_t *bytes = fill_adpcm_ram();
    set_read_pointer(0x300);
    set_write_pointer(0x80);
    put(ADPCM_CONTROL, 0xFF);
    put(ADPCM_CONTROL, 0);
    read_adpcm();
    assert_int_equal(read_adpcm(), bytes[0]);
    write_adpcm(0x2A);
    write_adpcm(0x55);
    assert_memory_equal(unit->adpcm_ram, "\x2A\x55", 2);
}

struct busy_cycles {
    double mean;
    unsigned longest;
};

// From the access to the first poll that finds the flag clear.
static struct busy_cycles measure_busy(bool write)
{
    uint8_t flag = write ? ADPCM_STATUS_WRITE_BUSY : ADPCM_STATUS_READ_BUSY;
    struct busy_cycles busy = {0};
    set_length(0x4000);
    for (int i = 0; i < LOOP_BYTES; i++) {
        run_cycles(random_below(100));
        if (write)
            put(ADPCM_DATA, 0);
        else
            get(ADPCM_DATA);
        unsigned cycles = 1;
        while (get(ADPCM_STATUS) == flag && cycles < 100)
            cycles++;
        busy.mean += (double)cycles / LOOP_BYTES;
        if (cycles > busy.longest)
            busy.longest = cycles;
    }
    return busy;
}

// Record of Lodoss War depends on these two.
TEST(read_busy_lasts_about_24_cycles_and_at_most_30)
{
    power_on();
    struct busy_cycles busy = measure_busy(false);
    assert_float_equal(busy.mean, 24, 1);
    assert_int_equal(busy.longest, 30);
}

TEST(write_busy_lasts_at_most_22_cycles)
{
    power_on();
    assert_int_equal(measure_busy(true).longest, 22);
}

static bool write_loop_works(unsigned cycles)
{
    const uint8_t *bytes = random_bytes(LOOP_BYTES);
    set_write_pointer(0);
    for (int i = 0; i < LOOP_BYTES; i++) {
        put(ADPCM_DATA, bytes[i]);
        run_cycles(cycles - 1);
    }
    run_cycles(WRITE_CYCLES);
    return memcmp(unit->adpcm_ram, bytes, LOOP_BYTES) == 0;
}

static bool read_loop_works(unsigned cycles)
{
    const uint8_t *bytes = fill_adpcm_ram();
    set_read_pointer(0);
    read_adpcm();
    bool works = true;
    for (int i = 0; i < LOOP_BYTES; i++) {
        works &= get(ADPCM_DATA) == bytes[i];
        run_cycles(cycles - 1);
    }
    run_cycles(READ_CYCLES);
    return works;
}

TEST(unpolled_reads_need_30_cycles_each)
{
    power_on();
    for (unsigned cycles = 26; cycles <= 40; cycles++)
        assert_int_equal(read_loop_works(cycles), cycles >= 30);
}

TEST(unpolled_writes_need_22_cycles_each_whether_or_not_a_sample_plays)
{
    power_on();
    for (int playing = 0; playing < 2; playing++) {
        if (playing)
            start_playing(0x8000, 0x4000, FASTEST_RATE);
        for (unsigned cycles = 18; cycles <= 32; cycles++)
            assert_int_equal(write_loop_works(cycles), cycles >= 22);
    }
}

TEST(playback_neither_slows_reads_nor_shows_as_busy)
{
    power_on();
    start_playing(0, 0x4000, FASTEST_RATE);
    await(ADPCM_STATUS, 0xFF, ADPCM_STATUS_PLAYING, 100);
    for (int i = 0; i < LOOP_BYTES; i++) {
        read_adpcm();
        assert_int_equal(get(ADPCM_STATUS), ADPCM_STATUS_PLAYING);
    }
}
