// A PSG tone from a program to the WAV file, beside the formula and Mednafen.
#include <math.h>

#include "tests/console/card_builder.h"
#include "tests/support/play.h"

enum { PERIOD = 254, QUIETER_STEPS = 4, FRAMES = 12, SETTLING_SAMPLES = 3000, CYCLES = 40 };

struct tone {
    double hertz;
    double right_decibels; // against the left
};

static const char *make_card(void)
{
    struct card *card = card_new();
    EMIT(card, POKE(PSG_MAIN_VOLUME, 0xFF), POKE(PSG_CHANNEL, 2), POKE(PSG_CONTROL, PSG_DDA),
         STZ(PSG_CONTROL), POKE(PSG_PERIOD_LOW, PERIOD), STZ(PSG_PERIOD_HIGH),
         POKE(PSG_BALANCE, 0xFF - QUIETER_STEPS));
    for (int i = 0; i < 32; i++)
        EMIT(card, POKE(PSG_SAMPLE, lround(15.5 + 15.5 * sin(2 * M_PI * (i + 0.5) / 32))));
    EMIT(card, POKE(PSG_CONTROL, PSG_ON | 31), HALT);
    return card_save(card, "tone.pce");
}

// The difference over half a cycle, which has none of the constant part.
static int swing_at(struct sound sound, size_t at, int side)
{
    size_t half_cycle = (size_t)sound.rate * 16 * PERIOD / 3579545;
    assert_true(at < sound.frames);
    return sound.samples[2 * at + side] - sound.samples[2 * (at - half_cycle) + side];
}

static struct tone measure(struct sound sound)
{
    double power[2] = {0}, first = 0, last = 0;
    int rises = 0;
    for (size_t at = SETTLING_SAMPLES; rises <= CYCLES; at++) {
        int before = swing_at(sound, at - 1, 0), now = swing_at(sound, at, 0);
        if (before < 0 && now >= 0) {
            last = (double)at - (double)now / (now - before);
            first = rises++ ? first : last;
        }
        for (int side = 0; side < 2; side++)
            power[side] += pow(swing_at(sound, at, side), 2);
    }
    return (struct tone){CYCLES * sound.rate / (last - first), 10 * log10(power[1] / power[0])};
}

TEST(pitch_and_balance_agree_with_the_formula_and_with_mednafen)
{
    struct play play = {.image = make_card(), .frames = FRAMES, .want_sound = true};
    struct tone ours = measure(play_on_rtl(play).sound);
    struct tone theirs = measure(play_in_mednafen(play).sound);
    assert_float_equal(ours.hertz, 3579545.0 / (32 * PERIOD), 0.1);
    assert_float_equal(ours.hertz, theirs.hertz, 0.1);
    assert_float_equal(ours.right_decibels, -3.0 * QUIETER_STEPS, 0.1);
    assert_float_equal(ours.right_decibels, theirs.right_decibels, 0.1);
}
