// Patches memory from the cheat file beside the image: ROM once, and RAM 60 times a second.
#ifndef RONDO_CHEATS_H
#define RONDO_CHEATS_H

#include "firmware/disc/disc.h"

// After the ROM has been loaded. Returns false if the image has a cheat file with a fault.
bool cheats_load(const char *image, struct disc_error *error);

// Takes the patches out of the ROM.
void cheats_drop(void);

void cheats_chore(void);

#endif
