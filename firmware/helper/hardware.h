// Device registers, the interrupt mask and sleep.
#ifndef RONDO_HARDWARE_H
#define RONDO_HARDWARE_H

#include <stdbool.h>
#include <stdint.h>

#include "gen/helper_regs.h"

enum { MSTATUS_INTERRUPTS = 1 << 3, MIP_EXTERNAL = 1 << 11 };

static inline volatile uint32_t *helper_reg(uint32_t address)
{
    return (volatile uint32_t *)address;
}

static inline volatile uint32_t *system_reg(uint32_t offset)
{
    return helper_reg(HELPER_SYSTEM_BASE + offset);
}

static inline volatile uint32_t *control_reg(uint32_t offset)
{
    return helper_reg(HELPER_CONTROL_BASE + offset);
}

static inline volatile uint32_t *panel_reg(uint32_t offset)
{
    return helper_reg(HELPER_PANEL_BASE + offset);
}

// Returns the state to give to interrupts_restore.
static inline uint32_t interrupts_mask(void)
{
    uint32_t status;
    __asm__ volatile("csrrci %0, mstatus, %1" : "=r"(status) : "i"(MSTATUS_INTERRUPTS) : "memory");
    return status & MSTATUS_INTERRUPTS;
}

static inline void interrupts_restore(uint32_t state)
{
    __asm__ volatile("csrs mstatus, %0" : : "r"(state) : "memory");
}

// Call with interrupts masked, so that none slips between the last check and the sleep.
// Returns when one is pending.
static inline void sleep_until_interrupt(void)
{
    __asm__ volatile("sw zero, (%0)\n wfi" : : "r"(HELPER_SLEEP) : "memory");
}

static inline bool interrupt_is_pending(void)
{
    uint32_t pending;
    __asm__ volatile("csrr %0, mip" : "=r"(pending));
    return pending & MIP_EXTERNAL;
}

// The core takes an interrupt only some instructions after it is unmasked, so wait for it.
static inline void serve_pending_interrupts(void)
{
    interrupts_restore(MSTATUS_INTERRUPTS);
    while (interrupt_is_pending()) {
    }
}

// VexRiscv's own instruction, for memory that the console may have written.
static inline void forget_cached_data(void)
{
    __asm__ volatile(".word 0x500F" : : : "memory");
}

// Before running code that has just been written.
static inline void forget_cached_code(void)
{
    __asm__ volatile("fence.i\n nop\n nop\n nop" : : : "memory");
}

// Main loop only: sleeps, serving interrupts, until the condition holds.
#define SLEEP_UNTIL(condition)                                                                     \
    do {                                                                                           \
        for (interrupts_mask(); !(condition); interrupts_mask()) {                                 \
            sleep_until_interrupt();                                                               \
            serve_pending_interrupts();                                                            \
        }                                                                                          \
        interrupts_restore(MSTATUS_INTERRUPTS);                                                    \
    } while (0)

#endif
