// The whole simulation in a file. It is the program's memory as it lies, so only the build that
// wrote it can read it. Errors fail().
#ifndef RONDO_SNAPSHOT_H
#define RONDO_SNAPSHOT_H

#include "sim/run/options.h"
#include "sim/run/save_file.h"

// What the run began with.
struct origin {
    char settings[SETTINGS_BYTES];
    struct save_file save; // with no path
};

// The machine's card must stand on `journal`; see card_journal.h.
void snapshot_write(const char *path, const struct origin *origin, const struct machine *machine,
                    struct block_store *journal);

// In two steps, since the card must first be laid out again as the origin says.
struct snapshot *snapshot_open(const char *path, struct origin *origin);
void snapshot_restore(struct snapshot *snapshot, struct machine *machine,
                      struct block_store *journal);

#endif
