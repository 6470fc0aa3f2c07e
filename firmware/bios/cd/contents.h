// Places on the disc.
#ifndef RONDO_BIOS_CONTENTS_H
#define RONDO_BIOS_CONTENTS_H

#include "firmware/bios/cd/read.h"

// The forms in which programs and the drive name a place. The last is known only to the BIOS.
enum { PLACE_BLOCK = 0x00, PLACE_TIME = 0x40, PLACE_TRACK = 0x80, PLACE_IMPLIED = 0xC0 };
enum { PLACE_FORM = 0xC0 };

void copy_reply(register uint8_t *to, uint8_t bytes);

#endif
