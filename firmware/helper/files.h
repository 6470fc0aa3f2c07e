// The files on the SD card.
#ifndef RONDO_FILES_H
#define RONDO_FILES_H

#include "firmware/disc/disc.h"

// Returns NULL, or why the card cannot be used.
const char *files_mount(void);

extern const struct disc_files card_files;

// Reads a file of up to `capacity` bytes and returns its size, which may be larger, in which case
// nothing is read. -1, with the cause, if that fails.
int64_t files_load(const char *path, void *buffer, size_t capacity, const char **cause);

#endif
