// The X68000's IOCS calls, which Rondo's System Card adds to the original's; see docs/iocs.md.
#ifndef RONDO_PUBLIC_IOCS_H
#define RONDO_PUBLIC_IOCS_H

#include <stdbool.h>

#include "iocs_calls.h"
#include "iocs_types.h"

// Hands IOCS its memory. False on a card without IOCS, where every call returns -1.
bool iocs_start(void);

// After a call, these hold its results besides d0.
extern struct iocs_registers iocs_registers;

// Any call; they return d0. Registers that are not given keep their values.
int32_t iocs_call(uint8_t number);
int32_t iocs_call_with(uint8_t number, const void *a1, int32_t d1, int32_t d2);
int32_t iocs_call_with_all(uint8_t number, const void *a1, const void *a2, int32_t d1, int32_t d2,
                           int32_t d3, int32_t d4, int32_t d5);

#endif
