// What the function behind a `quick` entry sees.
//
// These calls are too short or too frequent to pay for a C runtime, so the files in this folder
// are assembled without one: parameters, locals and any expression that needs a helper fail to
// build. A function works on the caller's arguments in place, and on as many scratch bytes as
// entries.s asks for.
#ifndef RONDO_BIOS_QUICK_H
#define RONDO_BIOS_QUICK_H

#include "firmware/bios/kernel/hardware.h"

extern struct {
    ARGUMENTS;
} args;

extern union {
    uint8_t byte[6];
    split_word pair[3];
} scratch;

#pragma zpsym("args")
#pragma zpsym("scratch")

// For an entry with TAKES_A.
#define REGISTER_A scratch.byte[0]

// For an entry with GIVES_CARRY.
#define CARRY 0x100

#endif
