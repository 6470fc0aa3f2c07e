// The command line on the serial port.
#ifndef RONDO_MONITOR_H
#define RONDO_MONITOR_H

void monitor_chore(void);

#endif
