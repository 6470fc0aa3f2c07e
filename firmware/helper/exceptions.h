// HBIOS calls by `ecall`, and the PANIC and SYSCHK reports.
#ifndef RONDO_EXCEPTIONS_H
#define RONDO_EXCEPTIONS_H

#include <stdint.h>

#include "firmware/helper/hbios/hbios.h"
#include "firmware/helper/leds.h"

struct trap_frame {
    uint32_t x[32]; // the program counter stands in for x0
};

// For entries.S.
void exception_serve(struct trap_frame *frame);

void hbios_ecall(struct hbios_registers *registers);

// Reports on the serial port, the screen and the LEDs, and halts the helper. At any level.
_Noreturn void panic(const char *why);
_Noreturn void panic_showing(enum leds leds, const char *why);

#endif
