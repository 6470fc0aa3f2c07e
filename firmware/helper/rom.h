// Fills the console's card slot, while the console is in reset.
#ifndef RONDO_ROM_H
#define RONDO_ROM_H

#include "firmware/disc/hucard.h"

#define BUILT_IN_BIOS "built-in"

bool rom_load_hucard(const char *path, struct hucard *card, struct disc_error *error);

// From a file, or the loader's for BUILT_IN_BIOS. With "", a good update on the card comes before
// the loader's.
bool rom_load_bios(const char *path, struct hucard *card, struct disc_error *error);

#endif
