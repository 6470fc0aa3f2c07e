// A disc that plays while a test does other things.
#ifndef RONDO_TEST_HELPER_PLAYING_H
#define RONDO_TEST_HELPER_PLAYING_H

#include "tests/helper/bench.h"

// Adds the disc to the volume, powers on, and returns once it sounds.
struct block_store *start_playing(struct volume *volume, int sectors);

// Runs a frame. Fails the case unless every sample since the start has followed the last.
void play_frame(void);

#endif
