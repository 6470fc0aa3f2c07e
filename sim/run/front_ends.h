// The two ways to drive a started session to its end.
#ifndef RONDO_FRONT_ENDS_H
#define RONDO_FRONT_ENDS_H

#include "sim/run/session.h"

void run_headless(struct session *session);
void run_in_window(struct session *session);

#endif
