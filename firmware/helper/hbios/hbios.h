// The helper's operating layer, after RomWBW's HBIOS. Each class has a header of C functions;
// this one reaches the same functions by number. docs/helper.md lists them.
#ifndef RONDO_HBIOS_H
#define RONDO_HBIOS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum hbios_status {
    HB_OK = 0,
    HB_UNDEFINED_ERROR = -1,
    HB_NOT_IMPLEMENTED = -2,
    HB_INVALID_FUNCTION = -3,
    HB_INVALID_UNIT = -4,
    HB_OUT_OF_MEMORY = -5,
    HB_OUT_OF_RANGE = -6,
    HB_NO_MEDIA = -7,
    HB_NO_HARDWARE = -8,
    HB_IO_ERROR = -9,
    HB_READ_ONLY = -10,
    HB_TIMEOUT = -11,
    HB_INVALID_CONFIGURATION = -12,
};

enum { HB_MAX_UNITS = 4 };

// What every driver begins with.
struct hbios_device {
    const char *name;
    uint8_t type;
    uint8_t number; // among the units of its type
    uint8_t attributes;
    uint32_t base; // the address of its registers or memory
};

#define REGISTER_PAIR(high, low)                                                                   \
    union {                                                                                        \
        uint32_t high##low;                                                                        \
        struct {                                                                                   \
            uint8_t low, high;                                                                     \
        };                                                                                         \
    }

// The Z80's registers, which are a0 to a3 for an ecall. A pair is wide enough for an address.
struct hbios_registers {
    int32_t a;
    REGISTER_PAIR(b, c);
    REGISTER_PAIR(d, e);
    REGISTER_PAIR(h, l);
};

// Performs function B. Main loop only.
void hbios_call(struct hbios_registers *registers);

// Finds the disks and the clock, and gives them their unit numbers.
void hbios_discover(void);

void hbios_print_summary(void);

#endif
