#ifndef RONDO_CHEAT_FILE_H
#define RONDO_CHEAT_FILE_H

#include "sim/card/volume.h"

// If the image has a cheat file beside it, puts that beside the image's copy on the volume.
// Fails, with the line, if the file has a fault.
void volume_add_cheats(struct volume *volume, const char *host_image, const char *card_image);

#endif
