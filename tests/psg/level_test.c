// Volumes and the mix.
#include <math.h>

#include "tests/psg/bench.h"

static void hold_top_sample(struct psg *psg, int channel)
{
    psg_write(psg, PSG_CHANNEL, channel);
    psg_write(psg, PSG_CONTROL, PSG_ON | PSG_DDA | FULL_VOLUME);
    psg_write(psg, PSG_SAMPLE, 31);
}

static double expected_level(int volume, int balance, int main_volume)
{
    double decibels = 1.5 * (31 - volume) + 3.0 * (15 - balance) + 3.0 * (15 - main_volume);
    return decibels >= 45 ? 0 : FULL_SWING * pow(10, -decibels / 20);
}

TEST(volume_steps_by_1_5_db_and_balance_and_main_volume_by_3_db_down_to_silence_at_45)
{
    struct psg *psg = psg_start();
    hold_top_sample(psg, 3);
    for (int volume = 0; volume < 32; volume++) {
        for (int both = 0; both < 256; both += 1 + (volume < 30) * 6) {
            int balance = both >> 4, main_volume = both & 15;
            psg_write(psg, PSG_CONTROL, PSG_ON | PSG_DDA | volume);
            psg_write(psg, PSG_BALANCE, balance << 4 | (15 - balance));
            psg_write(psg, PSG_MAIN_VOLUME, main_volume << 4 | (main_volume ^ 1));
            assert_float_equal(psg_settled(psg), expected_level(volume, balance, main_volume), 0.8);
            assert_float_equal((int16_t)psg->right_o,
                               expected_level(volume, 15 - balance, main_volume ^ 1), 0.8);
        }
    }
}

TEST(six_channels_add_up_without_clipping)
{
    struct psg *psg = psg_start();
    for (int channel = 0; channel < 6; channel++) {
        hold_top_sample(psg, channel);
        assert_float_equal(psg_settled(psg), (channel + 1) * FULL_SWING, 1);
    }
    for (int channel = 0; channel < 6; channel++) {
        psg_write(psg, PSG_CHANNEL, channel);
        psg_write(psg, PSG_SAMPLE, 0);
    }
    assert_float_equal(psg_settled(psg), -6 * FULL_SWING, 1);
}

TEST(a_channel_that_is_off_is_silent)
{
    struct psg *psg = psg_start();
    hold_top_sample(psg, 0);
    psg_write(psg, PSG_CONTROL, PSG_DDA | FULL_VOLUME);
    assert_int_equal(psg_settled(psg), 0);
    psg_write(psg, PSG_CONTROL, FULL_VOLUME);
    assert_int_equal(psg_settled(psg), 0);
}

// Drivers park idle channels on the shortest period.
TEST(a_wave_too_fast_for_the_output_gives_its_mean_and_no_alias)
{
    uint8_t wave[WAVE_LENGTH];
    for (int i = 0; i < WAVE_LENGTH; i++)
        wave[i] = i % 2 ? 30 : 10;
    struct psg *psg = psg_start();
    psg_load_wave(psg, wave);
    psg_set_period(psg, 1);
    psg_write(psg, PSG_CONTROL, PSG_ON | FULL_VOLUME);
    for (int i = 0; i < 8; i++)
        assert_int_equal(psg_settled(psg), level_of(20));
}
