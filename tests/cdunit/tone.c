#include "tests/cdunit/tone.h"

#include <complex.h>
#include <math.h>

static double complex phasor(double hertz, double seconds)
{
    return cexp(2 * M_PI * I * hertz * seconds);
}

int16_t tone_level(double peak, double hertz, double seconds)
{
    return (int16_t)lround(peak * cimag(phasor(hertz, seconds)));
}

struct tone measure_tone(const int16_t *samples, size_t count, double hertz)
{
    double complex amplitude = 0;
    for (size_t i = 0; i < count; i++)
        amplitude += 2.0 * samples[i] / phasor(hertz, (double)i / 44100) / (double)count;

    double error_power = 0;
    for (size_t i = 0; i < count; i++) {
        double error = samples[i] - creal(amplitude * phasor(hertz, (double)i / 44100));
        error_power += error * error / (double)count;
    }
    return (struct tone){cabs(amplitude), sqrt(2 * error_power) / cabs(amplitude)};
}

double decibels(double ratio)
{
    return 20 * log10(ratio);
}
