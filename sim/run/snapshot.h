// The whole simulation in a file. It is the program's memory as it lies, so only the build that
// wrote it can read it. Errors fail().
#ifndef RONDO_SNAPSHOT_H
#define RONDO_SNAPSHOT_H

#include "sim/run/options.h"

// What the run began with.
struct origin {
    char settings[SETTINGS_BYTES];
    uint64_t bios_checksum;
};

// The machine's card must stand on `journal`; see card_journal.h.
void snapshot_write(const char *path, const struct origin *origin, const struct machine *machine,
                    struct block_store *journal);

void snapshot_read(const char *path, struct origin *origin, struct machine *machine,
                   struct block_store *journal);

#endif
