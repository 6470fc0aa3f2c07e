// ADPCM playback. The decoder is judged against SpanDSP's.
#include "tests/cdunit/adpcm_steps.h"

#include <stdlib.h>
#include <string.h>

#include <spandsp/telephony.h>

#include <spandsp/oki_adpcm.h>

enum {
    DAC_BITS = ~0x3F, // the top 10 of 16
    WITHOUT_RESAMPLING = 32000,
};

static bool playing(void)
{
    return get(ADPCM_STATUS) & ADPCM_STATUS_PLAYING;
}

// Plays the bytes and returns the output in the middle of each nibble's time.
static int16_t *play(const uint8_t *bytes, size_t count)
{
    memcpy(unit->adpcm_ram + 0x1000, bytes, count);
    start_playing(0x1000, count, FASTEST_RATE);
    await(ADPCM_STATUS, ADPCM_STATUS_PLAYING, ADPCM_STATUS_PLAYING, 100);
    uint64_t start = now;
    int16_t *levels = test_allocate(2 * count * sizeof *levels);
    for (size_t i = 0; i < 2 * count; i++) {
        run_us(((double)i + 0.5) * nibble_us(FASTEST_RATE) - us_since(start));
        levels[i] = (int16_t)unit->adpcm_o;
    }
    return levels;
}

// SpanDSP clips where the chip wraps, so each nibble is drawn again until it does neither.
// Stretches of small and of large magnitudes take the step size up and down its whole table.
static uint8_t *random_stream_and_its_decoding(size_t count, int16_t *levels)
{
    uint8_t *bytes = test_allocate(count);
    for (size_t i = 0; i < count; i++) {
        bool clips;
        do {
            bytes[i] = random_bits() & (i / 40 % 2 && random_below(8) ? 0xBB : 0xFF);
            oki_adpcm_state_t *decoder = oki_adpcm_init(NULL, WITHOUT_RESAMPLING);
            oki_adpcm_decode(decoder, levels, bytes, (int)i + 1);
            oki_adpcm_free(decoder);
            clips = abs(levels[2 * i]) >= 0x7FF0 || abs(levels[2 * i + 1]) >= 0x7FF0;
        } while (clips);
    }
    return bytes;
}

TEST(the_output_is_the_top_10_bits_of_an_independent_decoders)
{
    enum { BYTES = 2000 };
    power_on();
    int16_t expected[2 * BYTES];
    const int16_t *levels = play(random_stream_and_its_decoding(BYTES, expected), BYTES);
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        assert_int_equal(levels[i], expected[i] & DAC_BITS);
}

// Nexzr depends on these two. Magnitude 7 at steps 16, 34, 73, 157, 337, 724 adds 30, 63, 136,
// 293, 631 and 1357, which makes 2510, or -1586 in 12 bits.
TEST(the_accumulator_wraps)
{
    power_on();
    static const int16_t sums[] = {30, 93, 229, 522, 1153, -1586};
    const int16_t *levels = play((const uint8_t[]){0x77, 0x77, 0x77}, 3);
    for (size_t i = 0; i < COUNT_OF(sums); i++)
        assert_int_equal(levels[i], sums[i] * 16 & DAC_BITS);
}

TEST(each_start_resets_the_decoder_even_within_a_sample_of_the_stop)
{
    power_on();
    memset(unit->adpcm_ram, 0x77, 16);
    start_playing(0, 16, 0);
    run_us(3.2 * nibble_us(0));
    assert_true((int16_t)unit->adpcm_o >= (229 * 16 & DAC_BITS));
    put(ADPCM_CONTROL, 0);
    put(ADPCM_CONTROL, ADPCM_PLAY);
    run_us(5);
    assert_int_equal(unit->adpcm_o, 0);
    run_us(nibble_us(0));
    assert_int_equal(unit->adpcm_o, 30 * 16 & DAC_BITS);
}

TEST(the_rate_is_32087_5_over_16_minus_the_low_four_bits)
{
    power_on();
    for (uint8_t rate = 0; rate < 16; rate++) {
        uint16_t bytes = 400 / (16 - rate);
        start_playing(0, bytes, rate | 0xA0);
        await(ADPCM_STATUS, ADPCM_STATUS_PLAYING, ADPCM_STATUS_PLAYING, nibble_us(rate) + 2);
        double taken = await(CD_FLAGS, END, END, 30000);
        assert_float_equal(taken, 2 * bytes * nibble_us(rate), 2);
        run_us(3 * nibble_us(rate) + 2);
    }
}

TEST(playback_halts_at_the_end_with_both_flags_and_the_play_bit_set)
{
    power_on();
    const uint8_t *bytes = fill_adpcm_ram();
    set_write_pointer(0x500);
    start_playing(0xFFF0, 126, FASTEST_RATE);
    await(CD_FLAGS, END, END, 10000);
    run_us(1000);
    assert_int_equal(adpcm_flags(), END | HALF);
    assert_int_equal(get(ADPCM_CONTROL), ADPCM_PLAY | ADPCM_STOP_AT_END);
    assert_false(playing());
    assert_int_equal(unit->adpcm_o, 0);

    read_adpcm();
    assert_int_equal(adpcm_flags(), END);
    assert_int_equal(read_adpcm(), bytes[126 - 0x10]);
    write_adpcm(~bytes[0x500]);
    assert_int_not_equal(unit->adpcm_ram[0x500], bytes[0x500]);
}

TEST(without_the_stop_bit_playback_goes_on_past_the_end_and_drops_half)
{
    power_on();
    const uint8_t *bytes = fill_adpcm_ram();
    start_playing(0, 4, FASTEST_RATE);
    put(ADPCM_CONTROL, ADPCM_PLAY);
    await(CD_FLAGS, END, END, 1000);
    assert_int_equal(adpcm_flags(), END | HALF);
    run_us(19.5 * nibble_us(FASTEST_RATE));
    assert_int_equal(adpcm_flags(), END);
    assert_true(playing());
    put(ADPCM_CONTROL, 0);
    read_adpcm();
    assert_int_equal(read_adpcm(), bytes[4 + 10]);
}

// Sherlock Holmes streams by this flag.
TEST(half_rises_with_the_byte_that_leaves_under_32_kb)
{
    power_on();
    start_playing(0, 0x8000 + 20, FASTEST_RATE);
    await(ADPCM_STATUS, ADPCM_STATUS_PLAYING, ADPCM_STATUS_PLAYING, 100);
    assert_float_equal(await(CD_FLAGS, HALF, HALF, 2000), 40 * nibble_us(FASTEST_RATE), 2);
    assert_int_equal(adpcm_flags(), HALF);
}

TEST(with_end_set_play_and_stop_starts_nothing_but_play_alone_does)
{
    power_on();
    write_adpcm(0x77);
    put(ADPCM_CONTROL, ADPCM_PLAY | ADPCM_STOP_AT_END);
    run_us(2 * nibble_us(0));
    assert_false(playing());
    assert_int_equal(unit->adpcm_o, 0);
    put(ADPCM_CONTROL, ADPCM_PLAY);
    run_us(nibble_us(0) + 5);
    assert_true(playing());
    assert_int_not_equal(unit->adpcm_o, 0);
}

TEST(the_playing_flag_trails_the_play_bit_and_lasts_1_to_1_5_ms_at_2_khz)
{
    power_on();
    for (int trial = 0; trial < 10; trial++) {
        put(ADPCM_CONTROL, ADPCM_PLAY);
        assert_false(playing());
        run_us(500 + random_below(1000));
        assert_true(playing());
        put(ADPCM_CONTROL, 0);
        assert_float_equal(await(ADPCM_STATUS, ADPCM_STATUS_PLAYING, 0, 2000), 1250, 255);
        run_us(random_below(400));
    }
}

TEST(the_playing_flag_follows_the_play_bit_during_reset)
{
    power_on();
    memset(unit->adpcm_ram, 0x77, 16);
    put(ADPCM_CONTROL, ADPCM_RESET | ADPCM_PLAY | ADPCM_STOP_AT_END);
    run_us(5000);
    assert_int_equal(get(ADPCM_STATUS), ADPCM_STATUS_PLAYING);
    assert_int_equal(unit->adpcm_o, 0);
}
