// The drive's firmware on the build machine, with its two levels, joined to a port and a disc.
#ifndef RONDO_TEST_RIG_H
#define RONDO_TEST_RIG_H

#include <stdbool.h>
#include <stdint.h>

#include "tests/drive/discs.h"
#include "tests/drive/timing.h"
#include "tests/drive/wires.h"

enum speed { REAL_TIMES, FAST };

extern struct rig {
    uint64_t interrupt_latency;
    int blocks_to_write; // by the main loop, as for a save
    uint64_t write_time;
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
