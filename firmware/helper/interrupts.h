#ifndef RONDO_INTERRUPTS_H
#define RONDO_INTERRUPTS_H

#include <stdint.h>

enum { INTERRUPT_COUNT = 7 };

typedef void interrupt_handler(void);

// By the number of the source's HELPER_IRQ bit.
extern interrupt_handler *interrupt_vectors[INTERRUPT_COUNT];

// Installs trap_entry and enables every source.
void interrupts_start(void);

// A source that is disabled still shows in SYSTEM_IRQ_PENDING.
void interrupts_enable(uint32_t sources);
void interrupts_disable(uint32_t sources);

// entries.S has the first, which calls the second.
void trap_entry(void);
void interrupts_serve(void);

#endif
