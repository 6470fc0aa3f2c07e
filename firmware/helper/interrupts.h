#ifndef RONDO_INTERRUPTS_H
#define RONDO_INTERRUPTS_H

// Installs the handler and enables every source.
void interrupts_start(void);

#endif
