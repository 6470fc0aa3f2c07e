// The system class. Its memory functions are in banks.h, and its vectors in interrupts.h.
#ifndef RONDO_SYS_H
#define RONDO_SYS_H

#include "firmware/helper/hbios/hbios.h"

enum { SYS_VERSION = 0x3100, SYS_PLATFORM = 0x52, SYS_TICKS_A_SECOND = 60 };

struct sys_boot_source {
    uint8_t bank, unit, slice;
};

extern struct sys_boot_source sys_boot_source;
extern uint8_t sys_active_bank;

// Starts the firmware afresh, at the menu, and leaves the devices as they are.
_Noreturn void sys_warm_start(void);
_Noreturn void sys_cold_start(void);

// The two counts run together, but are set apart.
uint32_t sys_ticks(void);
void sys_set_ticks(uint32_t ticks);
uint32_t sys_seconds(uint8_t *ticks_within);
void sys_set_seconds(uint32_t seconds);

// From a heap of one bank; NULL when it is used up. sys_release frees all of it.
void *sys_allocate(size_t size);
void sys_release(void);

#endif
