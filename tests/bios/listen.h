// Measurements of a recording's left channel.
#ifndef RONDO_TEST_BIOS_LISTEN_H
#define RONDO_TEST_BIOS_LISTEN_H

#include "tests/support/play.h"

// The part between two of the console's frames.
struct sound sound_between(struct sound sound, int first_frame, int end_frame);

int peak_level(struct sound sound);

// From one fall through zero to the next.
struct wave {
    int samples, peak;
};

struct waves {
    int count;
    struct wave *each;
};

// Ripples below the level do not count.
struct waves find_waves(struct sound sound, int least_level);

// A steady tone's period in samples, or 0 for silence.
int tone_period(struct sound sound);

#endif
