// Runs on the build machine. Prints the built-in `waves` or the notes' `periods` as
// the body of a C array.
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "firmware/bios/include/psg_code.h"

enum { SAMPLES = 32, HIGHEST = 31 };

enum shape { HARMONICS, PULSE, RAMP, MODULATED };

static const struct wave {
    const char *name;
    enum shape shape;
    // HARMONICS: a digit for the level of each. PULSE: samples spent high. RAMP: samples spent
    // rising. MODULATED: the modulator's ratio, and its depth in radians.
    const char *levels;
    double amount, depth;
} waves[] = {
    {"sine", HARMONICS, .levels = "9"},
    {"square", PULSE, .amount = 16},
    {"sawtooth", RAMP, .amount = 31},
    {"triangle", RAMP, .amount = 16},
    {"quarter pulse", PULSE, .amount = 8},
    {"eighth pulse", PULSE, .amount = 4},
    {"needle", PULSE, .amount = 2},
    {"leaning triangle", RAMP, .amount = 25},
    {"flute", HARMONICS, .levels = "9321"},
    {"recorder", HARMONICS, .levels = "91201"},
    {"clarinet", HARMONICS, .levels = "9050302"},
    {"oboe", HARMONICS, .levels = "46953211"},
    {"bassoon", HARMONICS, .levels = "597421"},
    {"saxophone", HARMONICS, .levels = "97354221"},
    {"trumpet", HARMONICS, .levels = "7898654321"},
    {"horn", HARMONICS, .levels = "96421"},
    {"violin", HARMONICS, .levels = "954342221"},
    {"cello", HARMONICS, .levels = "9743121"},
    {"choir", HARMONICS, .levels = "96141"},
    {"flue organ", HARMONICS, .levels = "96040002"},
    {"reed organ", HARMONICS, .levels = "74635242"},
    {"drawbars", HARMONICS, .levels = "8886"},
    {"piano", HARMONICS, .levels = "952311"},
    {"harpsichord", HARMONICS, .levels = "6755403322"},
    {"harp", HARMONICS, .levels = "94211"},
    {"guitar", HARMONICS, .levels = "9630221"},
    {"banjo", HARMONICS, .levels = "568743121"},
    {"koto", HARMONICS, .levels = "93504021"},
    {"bass", HARMONICS, .levels = "9631"},
    {"picked bass", HARMONICS, .levels = "9752201"},
    {"marimba", HARMONICS, .levels = "9003"},
    {"vibraphone", HARMONICS, .levels = "9004000001"},
    {"chime", HARMONICS, .levels = "9005003"},
    {"music box", HARMONICS, .levels = "900030002"},
    {"octaves", HARMONICS, .levels = "99"},
    {"fifths", HARMONICS, .levels = "099"},
    {"major chord", HARMONICS, .levels = "000999"},
    {"electric piano", MODULATED, .amount = 1, .depth = 1.1},
    {"synthesised brass", MODULATED, .amount = 1, .depth = 2.6},
    {"growl", MODULATED, .amount = 1, .depth = 4.5},
    {"hollow lead", MODULATED, .amount = 2, .depth = 1.4},
    {"hard lead", MODULATED, .amount = 2, .depth = 3},
    {"glass", MODULATED, .amount = 3, .depth = 1.2},
    {"metal", MODULATED, .amount = 5, .depth = 1.6},
    {"buzz", MODULATED, .amount = 7, .depth = 2.4},
};
_Static_assert(sizeof waves / sizeof *waves == BUILT_IN_WAVES, "programs number their own from 45");

static double height(const struct wave *wave, int sample)
{
    double angle = 2 * M_PI * sample / SAMPLES;
    double sum = 0;
    switch (wave->shape) {
    case PULSE:
        return sample < wave->amount;
    case RAMP:
        return fmin(sample / wave->amount, (SAMPLES - sample) / (SAMPLES - wave->amount));
    case MODULATED:
        return sin(angle + wave->depth * sin(wave->amount * angle));
    default:
        for (int i = 0; wave->levels[i]; i++)
            sum += (wave->levels[i] - '0') * sin((i + 1) * angle);
        return sum;
    }
}

static void print_waves(void)
{
    for (const struct wave *wave = waves; wave < waves + BUILT_IN_WAVES; wave++) {
        double low = INFINITY;
        double high = -INFINITY;
        for (int sample = 0; sample < SAMPLES; sample++) {
            low = fmin(low, height(wave, sample));
            high = fmax(high, height(wave, sample));
        }
        printf("{");
        // The offset keeps values that fall exactly between two levels from depending on libm.
        for (int sample = 0; sample < SAMPLES; sample++)
            printf("%d,", (int)((height(wave, sample) - low) / (high - low) * HIGHEST + 0.501));
        printf("}, // %s\n", wave->name);
    }
}

// Equal temperament from C1 to B7.
static void print_periods(void)
{
    enum { NOTES = 7 * 12, A4 = 3 * 12 + 9, A4_HERTZ = 440, CHIP_HERTZ = 3579545 };
    for (int note = 0; note < NOTES; note++)
        printf("%ld,\n", lround(CHIP_HERTZ / (SAMPLES * A4_HERTZ * exp2((note - A4) / 12.0))));
}

int main(int count, char **words)
{
    if (count == 2 && !strcmp(words[1], "periods"))
        print_periods();
    else
        print_waves();
    return fflush(stdout) != 0;
}
