// The helper's clock and alarms, in master clocks.
#ifndef RONDO_TIMER_H
#define RONDO_TIMER_H

#include <stdint.h>

enum { TIMER_HZ = 21477273 };

enum timer_alarm { TIMER_ALARM_DRIVE, TIMER_ALARM_SYSTEM };

// Wraps every 200 seconds: compare times by their signed difference.
uint32_t timer_now(void);

// Raises the alarm's interrupt once at that time, or at once if it has passed.
// Replaces the alarm's earlier time.
void timer_set(enum timer_alarm alarm, uint32_t when);
void timer_cancel(enum timer_alarm alarm);

#endif
