// Opens and streams images on the whole machine, and counts what that costs the helper.
#ifndef RONDO_TEST_STREAMING_H
#define RONDO_TEST_STREAMING_H

#include "tests/support/test.h"

// Each is only just compressible, in the way that is slowest to unpack.
enum content {
    DATA_NOISE,   // 7.8 bits a byte: nearly every byte is a literal
    DATA_REPEATS, // 4 bits a byte: copies of a few bytes each
    LOUD_MUSIC,   // noise through resonators: long predictors and large residuals
};

enum { CARD_ACCESS_MICROSECONDS = 500 };

// Board time from power-on until the console leaves reset, with the image open.
double seconds_to_start(const char *image);

// Packs the content with one of chdman's codecs, or as a "flac" file. Plays or reads it at the
// drive's rate, and checks every sample or byte that reaches the console. Returns how many times
// that rate the helper could sustain: the sectors' time over the time that it or the card worked.
double stream_speed(const char *codec, enum content content, int sectors);

#endif
