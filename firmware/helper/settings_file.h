// The settings in force, and their file on the card.
#ifndef RONDO_SETTINGS_FILE_H
#define RONDO_SETTINGS_FILE_H

#include "firmware/helper/settings.h"

#define SETTINGS_PATH "/rondo/settings.txt"

extern struct settings settings;

// Applies the file, if there is one. Returns false if it has a fault.
bool settings_read_file(struct disc_error *error);

// Changes one line of the file. Returns false if it cannot be written.
bool settings_write_to_file(const char *name, const char *value, struct disc_error *error);

#endif
