// Runs one vector on the CPU's RTL, over 2 MB of flat memory.
#ifndef RONDO_VECTOR_RUN_H
#define RONDO_VECTOR_RUN_H

#include "sim/cpu_vectors/vector_file.h"

struct vector_machine;

struct vector_machine *vector_machine_new(void);
void vector_machine_free(struct vector_machine *machine);

// Returns NULL if every bus cycle and the final state match, or else the first difference.
// The text lasts until the next run.
const char *vector_run(struct vector_machine *machine, const struct vector *vector);

#endif
