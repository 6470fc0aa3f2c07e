// `--trace`: lines on standard output, worked out from what passes on the console's bus.
#ifndef RONDO_TRACE_H
#define RONDO_TRACE_H

#include "sim/machine/machine.h"

enum { TRACE_DRIVE = 1, TRACE_CPU = 2, TRACE_BIOS = 4, TRACE_VDC = 8 };

struct tracer;

// Freed with free(). NULL if none of the kinds is one of the bus; the drive's lines come from the
// firmware.
struct tracer *tracer_new(const struct machine *machine, unsigned kinds);

// At each strobe of the bus.
void tracer_read(struct tracer *tracer);
void tracer_write(struct tracer *tracer);

#endif
