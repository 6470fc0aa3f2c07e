// What the console's program and the host agree on.
#ifndef RONDO_TEST_STREAM_PROGRAM_H
#define RONDO_TEST_STREAM_PROGRAM_H

// The track starts a hunk, and late enough for chdman 0.251, which spoils a map of a few hunks.
enum { STREAM_FIRST_LBA = 96, STREAM_FIRST_BANK = 0x68 };

enum { STREAM_PROGRESS = 0x3000, STREAM_STARTED = 0x51, STREAM_ENDED, STREAM_FAILED };

#endif
