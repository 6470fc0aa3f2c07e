// A partitioned FAT32 volume made up on demand from the host's files, without copying them.
#ifndef RONDO_VOLUME_H
#define RONDO_VOLUME_H

#include <stddef.h>

#include "firmware/disc/disc.h"
#include "sim/card/sd_card.h"

struct volume;

struct volume *volume_new(void);

// Adds a file with a copy of these bytes. Folders in the path are made as needed.
void volume_add_bytes(struct volume *volume, const char *card_path, const void *bytes, size_t size);

// Checks a disc or HuCard image and adds it, with the files that it names, under the folder.
// Returns its path on the card, which lives as long as the volume, or NULL with the cause.
const char *volume_add_image(struct volume *volume, const char *card_folder, const char *host_path,
                             struct disc_error *error);

// Lays the volume out. Writes stay in memory. Closing the store frees the volume.
struct block_store *volume_finish(struct volume *volume);

// An SD card image in a file; writes go to the file. NULL with the cause.
struct block_store *card_file_open(const char *path, struct disc_error *error);

#endif
