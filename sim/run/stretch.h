// Matches the sound's pace to the sound card's without changing its pitch. When samples come too
// slowly it goes back a little, and when too fast it skips, each time to a place that sounds the
// same, with a cross-fade. At the right pace they pass untouched.
#ifndef RONDO_STRETCH_H
#define RONDO_STRETCH_H

#include <stdint.h>

enum { STRETCH_GRAIN = 512, STRETCH_HISTORY = 16384 };

struct stretch {
    int16_t ring[STRETCH_HISTORY][2];
    int64_t written, read;
    int grains_unfed;
    int gain; // of STRETCH_GRAIN
};

void stretch_put(struct stretch *stretch, const int16_t (*samples)[2], int count);

// Gives STRETCH_GRAIN samples. If none come in for long, as in a pause, it fades to silence.
void stretch_get(struct stretch *stretch, int16_t (*samples)[2]);

#endif
