// What stream.c is to play.
#ifndef RONDO_TEST_BIOS_STREAM_SCRIPT_H
#define RONDO_TEST_BIOS_STREAM_SCRIPT_H

#include <stdint.h>

struct stream_script {
    uint8_t records, rate;
    uint8_t stops_early; // in the middle of the first refill
};

#endif
