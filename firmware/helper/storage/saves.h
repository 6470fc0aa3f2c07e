// Save files: the plain 2 KB of backup RAM. One that cannot be written stays in memory, through
// any number of other games, until it can.
#ifndef RONDO_SAVES_H
#define RONDO_SAVES_H

#include "firmware/disc/disc.h"
#include "firmware/helper/backup_format.h"

struct save;

// The file for an image, or for the System Card alone if that is "". A game's discs share one.
void saves_path_for(const char *image, char *path, size_t capacity);

// Gives formatted memory if there is no file. NULL if the file is unreadable or not a save.
struct save *saves_open(const char *path, struct disc_error *error);

const uint8_t *saves_contents(const struct save *save);
void saves_update(struct save *save, const uint8_t *contents);

// Writes all that have changed. False if one could not be written.
bool saves_write(struct disc_error *error);

#endif
