// Short ways to run `rondo run`, and a small disc for it.
#ifndef RONDO_TEST_RUNS_H
#define RONDO_TEST_RUNS_H

#include "tests/support/play.h"
#include "tests/system/probe.h"

#define HEADLESS(image, ...) RUN(RONDO, "run", image, "--headless", __VA_ARGS__)
#define MUST_PLAY(image, ...) MUST_RUN(RONDO, "run", image, "--headless", __VA_ARGS__)

enum { RESULTS = 0x1000 }; // in a dump of work RAM

// The argument of --dump for a scratch file.
const char *dump_to(const char *memory, const char *name);
struct bytes scratch_file(const char *name);
void assert_same_files(const char *name, const char *other_name);

// A figure that --stats has printed.
int64_t statistic(struct outcome outcome, const char *name);

// Its program writes 1 to $3000, reads `data` into bank $81, and writes 2 there. Then it jumps to
// $E001, if button I was held.
struct reading_disc {
    const char *sheet;
    struct bytes data;
};
enum { READ_OFFSET_IN_CD_RAM = (0x81 - 0x68) * 0x2000 };

struct reading_disc make_reading_disc(const char *name);

#endif
