#include "tests/bios/listen.h"

#include <stdlib.h>

enum { AUDIBLE = 500 };

static size_t sample_at(struct sound sound, int frame)
{
    return (size_t)(frame * sound.rate / 59.826);
}

struct sound sound_between(struct sound sound, int first_frame, int end_frame)
{
    size_t first = sample_at(sound, first_frame), end = sample_at(sound, end_frame);
    assert_in_range(end, first, sound.frames);
    return (struct sound){sound.rate, end - first, sound.samples + 2 * first};
}

int peak_level(struct sound sound)
{
    int peak = 0;
    for (size_t i = 0; i < sound.frames; i++)
        peak = abs(sound.samples[2 * i]) > peak ? abs(sound.samples[2 * i]) : peak;
    return peak;
}

struct waves find_waves(struct sound sound, int least_level)
{
    struct waves waves = {0, test_allocate(sound.frames * sizeof *waves.each)};
    int last_fall = -1, peak = 0;
    for (int i = 0; i < (int)sound.frames; i++) {
        int sample = sound.samples[2 * i];
        peak = sample > peak ? sample : peak;
        if (sample >= 0 || peak < least_level)
            continue;
        if (last_fall >= 0)
            waves.each[waves.count++] = (struct wave){i - last_fall, peak};
        last_fall = i;
        peak = 0;
    }
    return waves;
}

int tone_period(struct sound sound)
{
    struct waves waves = find_waves(sound, AUDIBLE);
    int total = 0;
    for (int i = 0; i < waves.count; i++)
        total += waves.each[i].samples;
    return waves.count ? (total + waves.count / 2) / waves.count : 0;
}
