// The way from the drive to the mixer: de-emphasis and the fader.
#include "tests/cdunit/adpcm_steps.h"
#include "tests/cdunit/tone.h"

#include <math.h>
#include <string.h>

enum {
    LATENCY = 2, // samples
    LEVEL = 30000,
    FADE_CD_SLOWLY = 0x08,
    FADE_ADPCM_SLOWLY = 0x0A,
    FADE_CD_FAST = 0x0C,
    FADE_ADPCM_FAST = 0x0E,
};

// This path keeps time by samples alone, so seconds can pass at one sample a clock.
static void rush_samples(double count)
{
    unit->sample_i = 1;
    for (long left = lround(count); left; left--)
        cd_unit_tick(unit);
    unit->sample_i = 0;
}

static void rush_seconds(double seconds)
{
    rush_samples(seconds * SAMPLE_HZ);
}

TEST(cd_audio_passes_bit_for_bit)
{
    enum { COUNT = 3000 };
    power_on();
    uint16_t samples[COUNT][2];
    random_fill(samples, sizeof samples);
    memcpy(samples, (const uint16_t[]){0x7FFF, 0x8000, 0x8000, 0x7FFF}, 8);
    for (size_t i = 0; i < COUNT; i++) {
        if (i == COUNT / 2)
            put(CD_FADER, FADE_ADPCM_FAST);
        unit->left_i = samples[i][0];
        unit->right_i = samples[i][1];
        run_sample();
        if (i + 1 >= LATENCY) {
            assert_int_equal(unit->cd_left_o, samples[i + 1 - LATENCY][0]);
            assert_int_equal(unit->cd_right_o, samples[i + 1 - LATENCY][1]);
        }
    }
}

TEST(de_emphasis_is_within_a_tenth_of_a_decibel_of_the_50_15_us_shelf)
{
    enum { COUNT = 441 };
    power_on();
    unit->emphasis_i = 1;
    for (int hertz = 100; hertz <= 20000; hertz += 100) {
        int16_t left[2 * COUNT];
        int16_t right[2 * COUNT];
        for (int i = 0; i < 2 * COUNT; i++) {
            unit->left_i = tone_level(32767, hertz, (double)i / SAMPLE_HZ);
            unit->right_i = tone_level(1000, hertz, (double)i / SAMPLE_HZ);
            rush_samples(1);
            left[i] = (int16_t)unit->cd_left_o;
            right[i] = (int16_t)unit->cd_right_o;
        }
        double omega = 2 * M_PI * hertz;
        double shelf = decibels(hypot(1, omega * 15e-6) / hypot(1, omega * 50e-6));
        struct tone loud = measure_tone(left + COUNT, COUNT, hertz);
        struct tone quiet = measure_tone(right + COUNT, COUNT, hertz);
        assert_float_equal(decibels(loud.peak / 32767), shelf, 0.1);
        assert_float_equal(decibels(quiet.peak / 1000), shelf, 0.1);
        assert_true(decibels(loud.residue) < -80);
    }
}

TEST(de_emphasis_settles_exactly_even_at_the_extremes)
{
    power_on();
    unit->emphasis_i = 1;
    static const uint16_t levels[] = {0x7FFF, 0x8000, 0, 0x7FFF, 0};
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        unit->left_i = levels[i];
        rush_samples(100);
        assert_int_equal(unit->cd_left_o, levels[i]);
    }
}

static void play_steady_levels(void)
{
    power_on();
    unit->left_i = LEVEL;
    unit->right_i = (uint16_t)-LEVEL;
    rush_samples(LATENCY);
}

static void assert_cd_gain(double gain)
{
    assert_float_equal((int16_t)unit->cd_left_o, gain * LEVEL, 0.003 * LEVEL);
    assert_float_equal((int16_t)unit->cd_right_o, gain * -LEVEL, 0.003 * LEVEL);
}

// The two times are the BIOS manual's.
TEST(a_fade_falls_linearly_to_silence_in_6_or_2_5_seconds_and_stays_there)
{
    play_steady_levels();
    for (int fast = 0; fast < 2; fast++) {
        double seconds = fast ? 2.5 : 6;
        put(CD_FADER, 0);
        put(CD_FADER, fast ? FADE_CD_FAST : FADE_CD_SLOWLY);
        for (int tenth = 1; tenth <= 10; tenth++) {
            rush_seconds(seconds / 10);
            assert_cd_gain(1 - tenth / 10.0);
        }
        rush_seconds(seconds / 2);
        assert_int_equal(unit->cd_left_o, 0);
        assert_int_equal(unit->cd_right_o, 0);
    }
}

TEST(clearing_the_run_bit_restores_the_full_level)
{
    play_steady_levels();
    put(CD_FADER, FADE_CD_FAST);
    rush_seconds(1);
    put(CD_FADER, FADE_CD_FAST & ~CD_FADER_RUN);
    rush_samples(1);
    assert_int_equal(unit->cd_left_o, LEVEL);
}

TEST(one_counter_runs_on_through_rewrites_and_changes_of_speed_and_target)
{
    play_steady_levels();
    put(CD_FADER, FADE_CD_SLOWLY);
    rush_seconds(0.6);
    put(CD_FADER, FADE_CD_SLOWLY);
    rush_seconds(0.6);
    assert_cd_gain(0.8);
    put(CD_FADER, FADE_ADPCM_FAST);
    rush_seconds(0.5);
    assert_cd_gain(1);
    put(CD_FADER, FADE_CD_FAST);
    rush_seconds(0.25);
    assert_cd_gain(0.5);
}

TEST(adpcm_fades_only_while_it_is_the_target)
{
    enum { FIRST_LEVEL = 28 * 16 }; // nibble 7 at the smallest step is 30, of which the DAC has 28
    power_on();
    put(CD_FADER, FADE_ADPCM_SLOWLY);
    rush_seconds(4.5);
    unit->adpcm_ram[0] = 0x70;
    start_playing(0, 1, 0);
    await(ADPCM_STATUS, ADPCM_STATUS_PLAYING, ADPCM_STATUS_PLAYING, 600);
    run_us(10);
    assert_float_equal(unit->adpcm_o, FIRST_LEVEL / 4.0, 2);
    put(CD_FADER, FADE_CD_SLOWLY);
    run_us(10);
    assert_int_equal(unit->adpcm_o, FIRST_LEVEL);
}

TEST(the_pcm_latch_still_sees_the_disc_after_a_fade)
{
    play_steady_levels();
    put(CD_FADER, FADE_CD_FAST);
    rush_seconds(2.6);
    put(CD_PCM_LOW, 0);
    run_cycles(112);
    assert_int_equal(get(CD_PCM_HIGH), (uint16_t)-LEVEL >> 8);
}
