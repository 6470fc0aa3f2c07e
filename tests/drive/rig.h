// The drive's firmware on the build machine, with its two levels, joined to a port and a disc.
#ifndef RONDO_TEST_RIG_H
#define RONDO_TEST_RIG_H

#include <stdbool.h>
#include <stdint.h>

#include "tests/drive/discs.h"
#include "tests/drive/wires.h"

// The master clock is 236.25 / 11 MHz.
#define US(count) ((uint64_t)((count) * (236.25 / 11)))
#define MS(count) US((count)*1000.0)

enum speed { REAL_TIMES, FAST };

extern struct rig {
    uint64_t interrupt_latency;
    bool tracing;
    char trace[4096]; // warnings too
} rig;

// Powers up with the lid closed on the disc.
void rig_start(const struct backend *backend, enum speed speed, enum test_disc which);

void rig_open_lid(void);
void rig_close_lid(enum test_disc which);
void rig_close_lid_on_nothing(void);
bool rig_has_disc(void);

// Runs until that time or until the lines change.
void rig_run(uint64_t until);
void rig_wait(uint64_t clocks);

// For the card: interrupts go on meanwhile.
void rig_block_main_loop(uint64_t until);

#endif
