// Times in master clocks, and the check that one lies in its measured range.
#ifndef RONDO_TEST_TIMING_H
#define RONDO_TEST_TIMING_H

#include <stdint.h>

// The master clock is 236.25 / 11 MHz.
#define US(count) ((uint64_t)((count) * (236.25 / 11)))
#define MS(count) US((count)*1000.0)

#define FRAME_MS (1000.0 / 75)

double ms_between(uint64_t earlier, uint64_t later);

#define assert_between(value, least, most)                                                         \
    check_between(value, least, most, #value, __FILE__, __LINE__)
void check_between(double value, double least, double most, const char *text, const char *file,
                   int line);

#endif
