// What the function behind a `full` entry sees.
//
// It is `uint8_t name(void)`, and its value goes to A. It finds the caller's arguments and
// registers in `call`, and whatever it leaves there goes back to the caller.
//
// A call may be interrupted by any other, so locals live on the C stack, which is small
// (frame_bytes in full_call.s), and there are no statics. One `register` pointer a function is
// kept in the zero page. A code bank is linked by itself, with its own copy of what it uses.
#ifndef RONDO_BIOS_CALL_H
#define RONDO_BIOS_CALL_H

#include "firmware/bios/kernel/hardware.h"

enum { FLAG_CARRY = 0x01 };

extern struct call {
    ARGUMENTS;
    uint8_t a, x, y, flags;
} call;

// The value of a call that has no result.
#define NO_RESULT call.a

// These two do not return. The program starts with an empty stack and interrupts enabled.
void leave_for_program(uint16_t entry);
void leave_for_title(uint8_t error);

#endif
