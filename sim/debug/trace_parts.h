// What the tracer's files share.
#ifndef RONDO_TRACE_PARTS_H
#define RONDO_TRACE_PARTS_H

#include "sim/debug/bios_calls.h"
#include "sim/debug/trace.h"
#include "sim/disassemble.h"

enum { BANK_SHIFT = 13, BANK_OFFSETS = (1 << BANK_SHIFT) - 1, MOST_NESTED_CALLS = 16 };

struct instruction {
    uint32_t physical;
    uint16_t pc;
    uint8_t a, x, y, s, p; // before it runs
    uint8_t bytes[LONGEST_INSTRUCTION];
    unsigned length; // so far
};

struct open_call {
    const struct bios_call *call;
    uint8_t s;
    uint16_t return_pc;
};

struct tracer {
    const struct machine *machine;
    unsigned kinds;
    struct instruction instruction;

    struct instruction jump; // the program's, until it lands; an interrupt may come between
    struct open_call calls[MOST_NESTED_CALLS];
    int call_count;
    bool warned_of[BANK_OFFSETS + 1];

    int selected[2]; // in each VDC; -1 until a write shows it
    bool stores_to_second;
};

// Begins a line with the kind and the beam's place.
void trace_begin(const struct tracer *tracer, const char *kind);

// At the fetch of tracer->instruction.
void trace_bios(struct tracer *tracer, const struct instruction *previous);

void trace_vdc(struct tracer *tracer);

#endif
