// The console's memories, by the names that --dump takes.
#ifndef RONDO_MEMORIES_H
#define RONDO_MEMORIES_H

#include "sim/machine/machine.h"

enum memory { MEMORY_RAM, MEMORY_VRAM, MEMORY_CD, MEMORY_ADPCM, MEMORY_BACKUP, MEMORY_VRAM2 };

enum { MEMORY_COUNT = MEMORY_VRAM2 + 1 };

extern const char *const memory_names[MEMORY_COUNT + 1]; // ends with NULL

struct blob memory_contents(const struct machine *machine, enum memory memory);

// The offset in work RAM that the bus addresses, or -1.
int bus_work_ram_offset(const struct machine *machine);

// What the present read cycle gets if it is from RAM or ROM; $FF otherwise.
uint8_t bus_read_data(const struct machine *machine);

#endif
