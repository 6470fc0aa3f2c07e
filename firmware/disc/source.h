// The bytes that tracks are made of, whatever container holds them.
#ifndef RONDO_SOURCE_H
#define RONDO_SOURCE_H

#include "firmware/disc/image.h"

struct source {
    struct image_file *file;
    uint32_t size;
    uint32_t start; // of the bytes in the file, for source_read_stored
    bool is_sound;  // little-endian samples, which need not fill their last sector
    bool is_costly; // reading a few bytes means unpacking many
    // Sets the message if it fails. The range lies within `size`.
    bool (*read)(struct source *source, uint32_t offset, void *buffer, size_t length);
};

// The read function of a source that lies in its file as it is.
bool source_read_stored(struct source *source, uint32_t offset, void *buffer, size_t length);

// The file's contents. They, not its name, decide between WAV, FLAC and plain bytes.
struct source *source_open(struct image_file *file);

// Its bytes, its samples as a WAV file, and its samples as a FLAC file with "fLaC" at the offset.
struct source *source_open_plain(struct image_file *file);
struct source *wav_open(struct image_file *file);
struct source *flac_open(struct image_file *file, uint32_t marker_at);

// Sets the message unless the format is that of a CD.
bool source_check_sound(struct image_file *file, unsigned rate, unsigned channels, unsigned bits);

#endif
