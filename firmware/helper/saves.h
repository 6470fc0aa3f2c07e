// Backup RAM and its file on the card.
#ifndef RONDO_SAVES_H
#define RONDO_SAVES_H

#include "firmware/disc/disc.h"

// Fills backup RAM from the file or, if the path is empty, as formatted and holding nothing.
bool saves_load(const char *path, struct disc_error *error);

#endif
