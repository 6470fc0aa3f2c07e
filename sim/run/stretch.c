#include "sim/run/stretch.h"

#include <stdlib.h>

enum {
    LONGEST_JUMP = 2 * STRETCH_GRAIN + 256, // the range spans one period of 57 Hz
    MOST_WAITING = 8 * STRETCH_GRAIN,
    PATIENCE_GRAINS = 20,
};

static const int16_t *at(const struct stretch *stretch, int64_t position)
{
    return stretch->ring[(uint64_t)position % STRETCH_HISTORY];
}

void stretch_put(struct stretch *stretch, const int16_t (*samples)[2], int count)
{
    for (int i = 0; i < count; i++) {
        int16_t *slot = stretch->ring[stretch->written++ % STRETCH_HISTORY];
        slot[0] = samples[i][0];
        slot[1] = samples[i][1];
    }
    stretch->grains_unfed = 0;
    if (stretch->written - stretch->read > STRETCH_HISTORY / 2)
        stretch->read = stretch->written - MOST_WAITING;
}

static int64_t best_jump(const struct stretch *stretch, int direction)
{
    int64_t best = 0, least_difference = INT64_MAX;
    for (int distance = STRETCH_GRAIN; distance < LONGEST_JUMP; distance++) {
        int64_t difference = 0;
        for (int i = 0; i < STRETCH_GRAIN; i += 4) {
            const int16_t *here = at(stretch, stretch->read + i);
            const int16_t *there = at(stretch, stretch->read + i + direction * distance);
            difference += abs(here[0] - there[0]) + abs(here[1] - there[1]);
        }
        if (difference < least_difference) {
            least_difference = difference;
            best = direction * distance;
        }
    }
    return best;
}

void stretch_get(struct stretch *stretch, int16_t (*samples)[2])
{
    // A grain must be left over afterwards, for the next cross-fade to fade out of.
    int64_t waiting = stretch->written - stretch->read, jump = 0;
    if (waiting < 2 * STRETCH_GRAIN)
        jump = best_jump(stretch, -1);
    else if (waiting > MOST_WAITING)
        jump = best_jump(stretch, 1);

    int fed = waiting >= STRETCH_GRAIN && stretch->grains_unfed < PATIENCE_GRAINS;
    stretch->grains_unfed += fed;
    for (int i = 0; i < STRETCH_GRAIN; i++) {
        const int16_t *from = at(stretch, stretch->read + i);
        const int16_t *to = at(stretch, stretch->read + i + jump);
        if (stretch->gain != fed * STRETCH_GRAIN)
            stretch->gain += fed ? 1 : -1;
        for (int side = 0; side < 2; side++) {
            int blend = from[side] + (to[side] - from[side]) * i / STRETCH_GRAIN;
            samples[i][side] = blend * stretch->gain / STRETCH_GRAIN;
        }
    }
    if (waiting >= STRETCH_GRAIN)
        stretch->read += jump + STRETCH_GRAIN;
}
