// A firmware or a BIOS on the card, in the checksummed form of boot/package.h.
#ifndef RONDO_UPDATES_H
#define RONDO_UPDATES_H

#include "firmware/disc/hucard.h"

#define FIRMWARE_UPDATE_PATH "/rondo/rondo.fw"
#define BIOS_UPDATE_PATH "/rondo/bios.fw"

enum update_result { UPDATE_LOADED, UPDATE_ABSENT, UPDATE_REFUSED };

// Returns only if the firmware cannot be started.
enum update_result update_start_firmware(const char *path, struct disc_error *error);

// Into the console's card memory, which is left alone unless the file is good.
enum update_result update_load_bios(const char *path, struct hucard *card,
                                    struct disc_error *error);

#endif
