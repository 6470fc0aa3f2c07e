// The main loop. It reads ahead for the drive, and does the chores in between: the menu, the
// monitor, saves. A chore that takes long hands the drive its turns.
#ifndef RONDO_BACKGROUND_H
#define RONDO_BACKGROUND_H

#include <stdint.h>

// The chores run when they are asked for, and at least once a second.
_Noreturn void background_run(void (*chores)(void));

// At any level.
void background_ask_for_chores(void);

// From a chore: the next round comes no later than this.
void background_chores_at(uint32_t when);

// From a chore: fills the drive's read-ahead, which is good for 300 ms, and feeds the watchdog.
void background_work(void);

// The same, and then sleeps until an interrupt, for a millisecond at most.
void background_idle(void);

#endif
