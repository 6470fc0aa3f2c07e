// The shift register is as Charles MacDonald measured it.
#include <string.h>

#include "tests/psg/bench.h"

enum { HEARD_STEPS = 200, SEARCHED_STEPS = 2000 };

// The output from reset, as '0' and '1'.
static const char *measured_sequence(void)
{
    char *bits = test_allocate(SEARCHED_STEPS + 1);
    uint32_t state = 1;
    for (int i = 0; i < SEARCHED_STEPS; i++) {
        bits[i] = state & 1 ? '1' : '0';
        uint32_t parity = (state ^ state >> 1 ^ state >> 11 ^ state >> 12 ^ state >> 17) & 1;
        state = state >> 1 | parity << 17;
    }
    return bits;
}

static void skip_samples(struct psg *psg, int count)
{
    while (count--)
        psg_next(psg);
}

static struct psg *start_noise(int channel, int rate)
{
    struct psg *psg = psg_start();
    psg_write(psg, PSG_CHANNEL, channel);
    psg_write(psg, PSG_NOISE, PSG_NOISE_ON | rate);
    skip_samples(psg, 64 * 31 / TICKS_PER_SAMPLE); // a step that began at rate 0
    return psg;
}

// Listens once a step, and returns how far into the sequence the output was.
static long position_in_sequence(struct psg *psg, int ticks_per_step)
{
    psg_write(psg, PSG_CONTROL, PSG_ON | FULL_VOLUME);
    psg_settled(psg);
    char heard[HEARD_STEPS + 1] = {0};
    for (int i = 0; i < HEARD_STEPS; i++) {
        skip_samples(psg, ticks_per_step / TICKS_PER_SAMPLE - 1);
        int level = psg_next(psg);
        assert_true(level == level_of(0) || level == level_of(31));
        heard[i] = level > 0 ? '1' : '0';
    }
    const char *sequence = measured_sequence(), *found = strstr(sequence, heard);
    assert_non_null(found);
    return found - sequence;
}

TEST(a_step_takes_64_ticks_times_31_less_the_rate)
{
    assert_in_range(position_in_sequence(start_noise(4, 30), 64), 1, 6);
    assert_in_range(position_in_sequence(start_noise(5, 20), 64 * 11), 1, 6);
    assert_in_range(position_in_sequence(start_noise(4, 0), 64 * 31), 1, 6);
}

TEST(the_top_rate_takes_32_ticks)
{
    assert_in_range(position_in_sequence(start_noise(5, 31), 32), 1, 6);
}

TEST(the_register_runs_while_the_noise_is_not_heard)
{
    struct psg *psg = start_noise(4, 30);
    psg_write(psg, PSG_NOISE, 30);
    skip_samples(psg, 500 * 4);
    psg_write(psg, PSG_NOISE, PSG_NOISE_ON | 30);
    assert_in_range(position_in_sequence(psg, 64), 501, 506);
}

TEST(channels_0_to_3_have_no_noise)
{
    for (int channel = 0; channel < 4; channel++) {
        struct psg *psg = start_noise(channel, 31);
        psg_write(psg, PSG_CONTROL, PSG_ON | FULL_VOLUME);
        psg_write(psg, PSG_SAMPLE, 20);
        assert_int_equal(psg_settled(psg), level_of(20));
    }
}

TEST(direct_mode_wins_over_noise)
{
    struct psg *psg = start_noise(4, 31);
    psg_write(psg, PSG_CONTROL, PSG_ON | PSG_DDA | FULL_VOLUME);
    psg_write(psg, PSG_SAMPLE, 20);
    assert_int_equal(psg_settled(psg), level_of(20));
}
