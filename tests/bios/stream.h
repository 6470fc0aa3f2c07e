// AD_CPLAY, judged by its sound.
#ifndef RONDO_TEST_BIOS_STREAM_H
#define RONDO_TEST_BIOS_STREAM_H

#include "tests/bios/checks.h"

enum { RATE_16_KHZ = 14, RATE_32_KHZ = 15, RECORDS_IN_30_SECONDS = 118 };

// Every wave of every record must be heard, in order and on time.
void check_stream(struct venue venue, int records, int rate);

void check_stream_stops(struct venue venue);

#endif
