// Records what the drive sends towards the mixer and the subcode port.
#ifndef RONDO_TEST_LISTENER_H
#define RONDO_TEST_LISTENER_H

#include <stdbool.h>
#include <stdint.h>

#include "tests/drive/pattern.h"

// Consecutive samples of the test disc with no gap, repeat or wrong bit among them.
struct passage {
    uint64_t began, ended;
    int32_t lba, first_sample;
    long samples;
    long emphasised_samples;
};

struct symbol {
    uint64_t time;
    uint8_t value;
};

enum { MOST_PASSAGES = 64, MOST_SYMBOLS = 8192 };

// Set a count to zero to start afresh. Symbols beyond the limit are dropped.
extern struct listener {
    struct passage passages[MOST_PASSAGES];
    int passage_count;
    struct symbol symbols[MOST_SYMBOLS];
    int symbol_count;
    long sample_count;
    bool sounding;
} heard;

void listener_hear(uint64_t time, uint32_t sample, bool emphasis);
void listener_take_symbol(uint64_t time, uint8_t value);

// The passage is exactly the sectors from `lba` up to `end`.
void assert_passage(int index, int32_t lba, int32_t end);

#endif
