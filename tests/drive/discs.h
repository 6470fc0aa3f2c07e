// Disc images that are computed as they are read, and the card that holds them.
#ifndef RONDO_TEST_DISCS_H
#define RONDO_TEST_DISCS_H

#include <stdbool.h>
#include <stdint.h>

#include "firmware/disc/disc.h"
#include "tests/drive/pattern.h"

// The mixed disc. Tracks 1 and 2 share a file; the others have one each.
enum {
    TRACK_1 = 0, // audio
    PREGAP_2 = 300,
    TRACK_2 = 350, // audio
    TRACK_2_INDEX_2 = 400,
    TRACK_3 = 500, // audio with pre-emphasis
    PREGAP_4 = 700,
    TRACK_4 = 850, // data
    PREGAP_5 = 1450,
    TRACK_5 = 1525, // audio
    TRACK_6 = 1625, // data
    LEADOUT = 1655,
};

enum test_disc {
    MIXED_DISC,
    FULL_DATA_DISC,  // 73 minutes
    FULL_AUDIO_DISC, // the same
    GRAPHICS_DISC,   // audio with stored subcode
};
enum { FULL_DISC_SECTORS = 73 * 60 * 75 };

struct disc *test_disc_open(enum test_disc which);

// Times are in clocks.
extern struct card {
    uint64_t read_time;
    uint64_t stall_time;
    uint32_t stall_one_in; // 0 for never
    int stall_count;
    uint64_t busy_until;
    int32_t bad_lba;
} card;

#endif
