// Pitch, the wave's index, direct output and the LFO.
#include "tests/psg/bench.h"

enum { PLAY = PSG_ON | FULL_VOLUME, SLOW_PERIOD = 10 * TICKS_PER_SAMPLE };

static void load_ramp(struct psg *psg)
{
    uint8_t wave[WAVE_LENGTH];
    for (int i = 0; i < WAVE_LENGTH; i++)
        wave[i] = i;
    psg_load_wave(psg, wave);
    psg_set_period(psg, SLOW_PERIOD);
}

// Starts the channel, and compares the middle of each step.
static void assert_plays(struct psg *psg, const uint8_t *samples, size_t count)
{
    psg_write(psg, PSG_CONTROL, PLAY);
    for (size_t i = 0; i < count * 10; i++) {
        int level = psg_next(psg);
        if (i % 10 == 5)
            assert_int_equal(level, level_of(samples[i / 10]));
    }
}

TEST(a_sample_comes_every_96_clocks)
{
    struct psg *psg = psg_start();
    psg_next(psg);
    for (int clock = 1; clock < 500; clock++) {
        psg_tick(psg);
        psg->tick_i = clock % 3 == 0;
        psg_eval(psg);
        assert_int_equal(psg->sample_o, clock % 96 == 0);
    }
}

TEST(a_cycle_takes_32_periods_on_every_channel)
{
    static const unsigned periods[] = {2, 3, 17, 254, 0x123, 0xFFF};
    for (size_t channel = 0; channel < COUNT_OF(periods); channel++) {
        struct psg *psg = psg_start();
        psg_write(psg, PSG_CHANNEL, channel);
        psg_load_square(psg);
        psg_set_period(psg, periods[channel]);
        psg_write(psg, PSG_CONTROL, PLAY);
        assert_float_equal(psg_measure_cycle(psg, 2), 32 * periods[channel], 0);
    }
}

TEST(a_period_of_zero_is_4096)
{
    struct psg *psg = psg_start();
    psg_load_square(psg);
    psg_write(psg, PSG_CONTROL, PLAY);
    assert_float_equal(psg_measure_cycle(psg, 1), 32 * 4096, 0);
}

TEST(a_new_period_waits_for_the_step_under_way)
{
    struct psg *psg = psg_start();
    load_ramp(psg);
    psg_write(psg, PSG_CONTROL, PLAY);
    psg_set_period(psg, 1);
    for (int i = 0; i < 5; i++)
        psg_next(psg);
    assert_int_equal(psg_settled(psg), level_of(0));
}

TEST(the_wave_plays_in_the_order_written_and_repeats)
{
    uint8_t wave[WAVE_LENGTH + 2];
    for (size_t i = 0; i < sizeof wave; i++)
        wave[i] = i < WAVE_LENGTH ? random_below(32) : wave[i - WAVE_LENGTH];
    struct psg *psg = psg_start();
    psg_load_wave(psg, wave);
    psg_set_period(psg, SLOW_PERIOD);
    assert_plays(psg, wave, sizeof wave);
}

TEST(writing_and_playing_share_one_index)
{
    struct psg *psg = psg_start();
    load_ramp(psg);
    psg_write(psg, PSG_SAMPLE, 9);
    psg_write(psg, PSG_SAMPLE, 9);
    assert_plays(psg, (const uint8_t[]){2, 3, 4}, 3);
}

TEST(leaving_direct_mode_resets_the_index_whatever_the_other_bits)
{
    for (int on = 0; on <= PSG_ON; on += PSG_ON) {
        struct psg *psg = psg_start();
        load_ramp(psg);
        assert_plays(psg, (const uint8_t[]){0, 1, 2}, 3);
        psg_write(psg, PSG_CONTROL, on | PSG_DDA);
        assert_plays(psg, (const uint8_t[]){0, 1}, 2);
    }
}

TEST(a_change_of_volume_does_not_disturb_the_wave)
{
    struct psg *psg = psg_start();
    load_ramp(psg);
    psg_write(psg, PSG_CONTROL, PLAY);
    for (int i = 0; i < 32; i++) {
        psg_next(psg);
        psg_write(psg, PSG_CONTROL, PLAY);
    }
    assert_int_equal(psg_settled(psg), level_of(3));
}

TEST(a_direct_sample_is_the_output_and_leaves_the_wave_alone)
{
    struct psg *psg = psg_start();
    load_ramp(psg);
    psg_write(psg, PSG_CONTROL, PLAY | PSG_DDA);
    for (int sample = 0; sample < 32; sample++) {
        psg_write(psg, PSG_SAMPLE, 0xE0 | sample);
        assert_int_equal(psg_settled(psg), level_of(sample));
    }
    assert_plays(psg, (const uint8_t[]){0, 1}, 2);
}

TEST(a_sample_written_while_the_wave_plays_is_heard_at_once)
{
    struct psg *psg = psg_start();
    load_ramp(psg);
    psg_write(psg, PSG_CONTROL, PLAY);
    psg_write(psg, PSG_SAMPLE, 25);
    assert_int_equal(psg_settled(psg), level_of(25));
    for (int i = 0; i < 9; i++)
        psg_next(psg);
    assert_int_equal(psg_settled(psg), level_of(1));
}

TEST(channels_6_and_7_are_no_channel)
{
    struct psg *psg = psg_start();
    for (int channel = 6; channel < 8; channel++) {
        psg_write(psg, PSG_CHANNEL, channel);
        psg_write(psg, PSG_CONTROL, PLAY | PSG_DDA);
        assert_int_equal(psg_settled(psg), 0);
    }
}

TEST(the_lfo_adds_channel_1_less_16_times_1_4_or_16_to_the_period_of_channel_0)
{
    static const struct {
        int depth, sample, period, expected;
    } cases[] = {
        {0, 31, 300, 300}, {1, 31, 300, 315}, {2, 31, 300, 360}, {3, 31, 300, 540},
        {1, 0, 300, 284},  {3, 0, 300, 44},   {3, 16, 300, 300}, {3, 31, 4000, 144},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct psg *psg = psg_start();
        psg_write(psg, PSG_LFO_CONTROL, cases[i].depth);
        psg_write(psg, PSG_CHANNEL, 1);
        psg_write(psg, PSG_CONTROL, PSG_ON | PSG_DDA);
        psg_write(psg, PSG_SAMPLE, cases[i].sample);
        psg_write(psg, PSG_CHANNEL, 0);
        psg_load_square(psg);
        psg_set_period(psg, cases[i].period);
        psg_write(psg, PSG_CONTROL, PLAY);
        assert_float_equal(psg_measure_cycle(psg, 1), 32 * cases[i].expected, 0);
    }
}

TEST(the_lfo_divider_multiplies_the_period_of_channel_1)
{
    static const struct {
        int depth, divider, factor;
    } cases[] = {{0, 7, 1}, {1, 1, 1}, {2, 7, 7}, {3, 0, 256}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct psg *psg = psg_start();
        psg_write(psg, PSG_LFO_DIVIDER, cases[i].divider);
        psg_write(psg, PSG_LFO_CONTROL, cases[i].depth);
        psg_write(psg, PSG_CHANNEL, 1);
        psg_load_square(psg);
        psg_set_period(psg, 5);
        psg_write(psg, PSG_CONTROL, PLAY);
        assert_float_equal(psg_measure_cycle(psg, 1), 32 * 5 * cases[i].factor, 0);
    }
}

TEST(the_lfo_halt_bit_holds_channel_1_at_its_first_sample)
{
    struct psg *psg = psg_start();
    psg_write(psg, PSG_CHANNEL, 1);
    load_ramp(psg);
    assert_plays(psg, (const uint8_t[]){0, 1, 2}, 3);
    psg_write(psg, PSG_LFO_CONTROL, 0x80);
    assert_plays(psg, (const uint8_t[]){0, 0, 0}, 3);
}
