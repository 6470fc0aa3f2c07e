/* What the input log card leaves in RESULTS. */
#ifndef RONDO_TEST_INPUT_LOG_H
#define RONDO_TEST_INPUT_LOG_H

#include <stdint.h>

enum { LOGGED_FRAMES = 5, SCANS = 4, LOGGED_PORTS = 6 };

struct input_log {
    uint8_t done;
    uint8_t upper_pins; /* bits 7-4 of the port */
    /* 1 = pin low; SEL=1 in the high nibble */
    uint8_t scans[LOGGED_FRAMES][SCANS][LOGGED_PORTS];
};

#endif
