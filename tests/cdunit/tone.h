// Makes and measures sine waves.
#ifndef RONDO_TESTS_CDUNIT_TONE_H
#define RONDO_TESTS_CDUNIT_TONE_H

#include <stddef.h>
#include <stdint.h>

int16_t tone_level(double peak, double hertz, double seconds);

struct tone {
    double peak;
    double residue; // RMS of all else, as a share of the tone's
};

// The 44.1 kHz samples must hold a whole number of periods.
struct tone measure_tone(const int16_t *samples, size_t count, double hertz);

double decibels(double ratio);

#endif
