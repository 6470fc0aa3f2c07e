// What watches the machine as it runs: --until, --trace and --waves.
#ifndef RONDO_PROBES_H
#define RONDO_PROBES_H

#include "sim/run/session.h"

// Before each frame. A probe that is not wanted in it costs nothing.
void probes_attach(struct session *session);

void probes_close(struct session *session);

#endif
