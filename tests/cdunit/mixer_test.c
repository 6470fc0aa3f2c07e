// The mixer. Levels and filters are those matched to recordings of a Super CD-ROM² system.
#include "model/mixer.h"
#include "tests/cdunit/bench.h"
#include "tests/cdunit/tone.h"

#include <math.h>

enum {
    PSG_CLOCKS = 96,
    PSG_CHANNEL_PEAK = 5120,
    SETTLING_SAMPLES = 50,
};

static struct mixer *mixer;
static uint64_t clocks;

// A sine wave on one input, renewed for each PSG sample.
static struct {
    uint16_t *input;
    double peak;
    double hertz;
} source;

static void next_sample(void)
{
    do {
        clocks++;
        mixer->sample_i = clocks * SAMPLE_HZ % MASTER_HZ < SAMPLE_HZ;
        mixer->psg_sample_i = clocks % PSG_CLOCKS == 0;
        if (source.input && mixer->psg_sample_i)
            *source.input = tone_level(source.peak, source.hertz, (double)clocks / MASTER_HZ);
        mixer_tick(mixer);
    } while (!mixer->sample_i);
}

static void settle(void)
{
    for (int i = 0; i < SETTLING_SAMPLES; i++)
        next_sample();
}

static void start_mixer(void)
{
    mixer = mixer_new();
    mixer->rst_i = 1;
    next_sample();
    mixer->rst_i = 0;
}

static struct tone response(uint16_t *input, const uint16_t *output, double hertz)
{
    int16_t samples[441];
    source.input = input;
    source.peak = 30000;
    source.hertz = hertz;
    settle();
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        next_sample();
        samples[i] = (int16_t)*output;
    }
    struct tone tone = measure_tone(samples, COUNT_OF(samples), hertz);
    tone.peak /= source.peak;
    return tone;
}

static double butterworth(int order, double corner, double hertz)
{
    return 1 / hypot(1, pow(hertz / corner, order));
}

TEST(cd_audio_passes_bit_for_bit_once_the_others_are_silent)
{
    start_mixer();
    for (int round = 0; round < 50; round++) {
        mixer->psg_left_i = random_bits();
        mixer->psg_right_i = random_bits();
        mixer->adpcm_i = random_bits();
        next_sample();
        mixer->psg_left_i = mixer->psg_right_i = mixer->adpcm_i = 0;
        settle();
        for (int i = 0; i < 20; i++) {
            mixer->cd_left_i = i ? random_bits() : 0x7FFF;
            mixer->cd_right_i = i ? random_bits() : 0x8000;
            next_sample();
            assert_int_equal(mixer->left_o, mixer->cd_left_i);
            assert_int_equal(mixer->right_o, mixer->cd_right_i);
        }
    }
}

TEST(a_psg_channel_peaks_at_0_127_of_cd_audio_on_its_own_side)
{
    start_mixer();
    mixer->psg_left_i = PSG_CHANNEL_PEAK;
    mixer->psg_right_i = (uint16_t)(-6 * PSG_CHANNEL_PEAK);
    settle();
    assert_float_equal((int16_t)mixer->left_o / 32768.0, 0.127, 0.0005);
    assert_float_equal((int16_t)mixer->right_o / 32768.0, -0.76, 0.005);
}

TEST(adpcm_peaks_at_0_83_of_cd_audio_on_both_sides)
{
    start_mixer();
    mixer->adpcm_i = 0x8000;
    settle();
    assert_float_equal((int16_t)mixer->left_o / 32768.0, -0.83, 0.005);
    assert_int_equal(mixer->right_o, mixer->left_o);
}

TEST(the_psg_has_a_second_order_filter_at_20_khz)
{
    start_mixer();
    for (int hertz = 1000; hertz <= 21000; hertz += 4000) {
        double gain = response(&mixer->psg_right_i, &mixer->right_o, hertz).peak;
        double expected = 0.127 * 32768 / PSG_CHANNEL_PEAK * butterworth(2, 20000, hertz);
        assert_float_equal(decibels(gain / expected), 0, 0.1);
    }
}

TEST(adpcm_has_a_third_order_filter_at_6_khz)
{
    start_mixer();
    for (int hertz = 1000; hertz <= 16000; hertz += 2500) {
        double gain = response(&mixer->adpcm_i, &mixer->left_o, hertz).peak;
        assert_float_equal(decibels(gain / (0.83 * butterworth(3, 6000, hertz))), 0, 0.1);
    }
}

// Taking the nearest filter sample instead would leave -42 dB.
TEST(changing_the_rate_adds_less_than_70_db_of_noise_to_a_1_khz_tone)
{
    start_mixer();
    assert_true(decibels(response(&mixer->psg_left_i, &mixer->left_o, 1000).residue) < -70);
}

// Full swings make the filters overshoot as far as they can.
TEST(loud_sums_clip_and_never_wrap)
{
    start_mixer();
    for (int swing = 0; swing < 20; swing++) {
        int16_t extreme = swing % 2 ? INT16_MAX : INT16_MIN;
        mixer->psg_left_i = mixer->cd_left_i = mixer->adpcm_i = extreme;
        mixer->psg_right_i = extreme;
        for (int i = 0; i < SETTLING_SAMPLES; i++) {
            next_sample();
            if (i >= 2)
                assert_true((int16_t)mixer->left_o * extreme > 0);
            if (i >= 6) {
                assert_int_equal((int16_t)mixer->left_o, extreme);
                assert_int_equal((int16_t)mixer->right_o, extreme);
            }
        }
    }
}
