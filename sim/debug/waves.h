// `--waves`: the model's ports and registers, and the wires that Verilator has kept.
#ifndef RONDO_WAVES_H
#define RONDO_WAVES_H

#include "sim/machine/machine.h"

struct waves *waves_open(const char *path, const struct machine *machine);

// After each master clock.
void waves_sample(struct waves *waves);

void waves_close(struct waves *waves);

#endif
