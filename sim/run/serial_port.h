// The far end of the helper's serial port in a run: its log, and with --monitor the terminal.
#ifndef RONDO_SERIAL_PORT_H
#define RONDO_SERIAL_PORT_H

#include "sim/run/session.h"

void serial_port_attach(struct session *session);

// Once a frame: passes on what has been typed.
void serial_port_feed(struct session *session);

#endif
