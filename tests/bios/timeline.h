// Times what a program and the BIOS do, by watching the RTL's bus.
#ifndef RONDO_TEST_BIOS_TIMELINE_H
#define RONDO_TEST_BIOS_TIMELINE_H

#include "tests/bios/checks.h"

enum { ENTRY_COUNT = 0x51, MOST_SECTORS = 512 };
enum source { SOURCE_CD, SOURCE_VDC, SOURCE_TIMER, SOURCE_COUNT };

struct range {
    long least, most; // both 0 if it never happened
};

// All in cycles of 7.16 MHz, and from the program's start on.
struct timeline {
    // From the jump table to the return, without interrupts.
    struct range calls[ENTRY_COUNT];
    // From the vector to the program's handler, with bank 0 mapped and with another.
    struct range hooks[SOURCE_COUNT], far_hooks;
    // A whole interrupt that the BIOS deals with.
    struct range handled[SOURCE_COUNT];

    int sector_count;
    struct {
        long first_byte, last_byte;
    } sectors[MOST_SECTORS];
};

// As run_checks, in calm on the RTL.
const struct timeline *time_checks(struct checks checks);

// Reads that many records to each destination, and requires that none waits for the BIOS.
void check_pace(int records, bool real_drive);

#endif
