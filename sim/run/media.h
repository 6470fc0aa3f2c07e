// The SD card and the boot settings that the command line asks for.
#ifndef RONDO_MEDIA_H
#define RONDO_MEDIA_H

#include "sim/run/options.h"
#include "sim/run/save_file.h"

struct media {
    struct block_store *store;
    struct volume *volume; // NULL with --card
    struct machine_boot boot;
};

// Fails, with the cause, if the image or the BIOS cannot be played.
struct media media_prepare(const struct options *options);

// Before the boot. Unless the card keeps the saves, backup RAM stays as the host has filled it.
void media_fill_backup_ram(const struct save_file *save, struct machine *machine);

#endif
