// The subcode of a sector, from the table of contents.
#ifndef RONDO_SUBCODE_H
#define RONDO_SUBCODE_H

#include <stdint.h>

#include "firmware/disc/disc.h"

enum { SUBCODE_WORDS = DISC_SUBCODE_BYTES / 4 };

// Channel Q in mode 1, as it lies on the disc. Numbers are BCD.
struct subcode_q {
    uint8_t control_and_mode;
    uint8_t track;
    uint8_t index;
    uint8_t relative[3];
    uint8_t zero;
    uint8_t absolute[3];
    uint8_t crc[2];
};

// The sector may lie before the first track or in the lead-out.
struct subcode_q subcode_q_at(const struct disc *disc, int32_t lba);

// One byte a symbol, with P in bit 7 down to W in bit 0. R to W come from `stored`, or are zero
// if it is NULL.
void subcode_symbols(const struct subcode_q *q, const uint32_t *stored, uint32_t *symbols);

#endif
