// An SD card with a cue/bin image on it, scattered a cluster at a time.
#ifndef RONDO_TEST_CARD_H
#define RONDO_TEST_CARD_H

#include <stdint.h>

#include "sim/card/sd_card.h"

#define IMAGE_ON_CARD "/games/disc.cue"

// Tracks 1 and 2 share a file, track 3 is a WAV file, and track 4 is data in raw sectors.
enum { TRACK_1 = 0, TRACK_2 = 40, TRACK_3 = 50, TRACK_4 = 1550, LEADOUT = 2062 };

struct block_store *card_with_disc(void);

// The card's block that holds the middle of that data sector.
uint64_t card_block_of(struct block_store *store, int32_t lba);

#endif
