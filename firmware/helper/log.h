// Lines for the serial port.
#ifndef RONDO_LOG_H
#define RONDO_LOG_H

#include <stdbool.h>

// Never blocks, and may be called at interrupt level. Lines that do not fit in the port's queue
// are dropped, and the next one says how many.
void log_line(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Whether the drive should log each command.
bool log_trace_enabled(void);
void log_enable_trace(bool enabled);

#endif
