// Seeded random programs that must leave the same memory here as in Mednafen.
#ifndef RONDO_TEST_RANDOM_PROGRAM_H
#define RONDO_TEST_RANDOM_PROGRAM_H

enum program_kind {
    // The timer's handler notes where it broke in, and the code reads the timer, so that one
    // cycle of difference anywhere shows. No video access: it can delay Mednafen's timer.
    TIMED_TO_THE_CYCLE,
    // The picture is on, with VRAM access and raster interrupts as well as the timer's. The
    // result does not depend on where they break in.
    WITH_VIDEO,
};

void assert_random_program_agrees(enum program_kind kind, unsigned seed);

#endif
