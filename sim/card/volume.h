// A partitioned FAT32 volume made up on demand from the host's files, without copying them.
// What cannot be laid out, such as files that do not fit, fail()s.
#ifndef RONDO_VOLUME_H
#define RONDO_VOLUME_H

#include <stddef.h>

#include "firmware/disc/disc.h"
#include "sim/card/sd_card.h"

struct volume;

struct volume *volume_new(void);

// The card's size; 0 is the smallest that leaves room for saves. It is 4 GB or more unless set.
void volume_set_size(struct volume *volume, uint64_t bytes);

// Scatters the files in pieces of this many clusters, as on a card that has seen much use.
void volume_set_fragment(struct volume *volume, unsigned clusters);

void volume_add_folder(struct volume *volume, const char *card_path);

// Adds a file with a copy of these bytes. Folders in the path are made as needed.
void volume_add_bytes(struct volume *volume, const char *card_path, const void *bytes, size_t size);

// Checks a disc or HuCard image and adds it, with the files that it names, under the folder.
// Returns its path on the card, which lives as long as the volume, or NULL with the cause.
const char *volume_add_image(struct volume *volume, const char *card_folder, const char *host_path,
                             struct disc_error *error);

// Lays the volume out. Writes stay in memory. Closing the store frees the volume.
struct block_store *volume_finish(struct volume *volume);

// After volume_finish: every block from this one on holds zeros, unless it has been written.
uint64_t volume_used_blocks(const struct volume *volume);

// After volume_finish: whether the file is one of those on the volume.
bool volume_uses(const struct volume *volume, const char *host_path);

// An SD card image in a file; writes go to the file. NULL with the cause.
struct block_store *card_file_open(const char *path, struct disc_error *error);

#endif
