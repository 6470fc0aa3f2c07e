// The inside of a CHD file, version 5: a stream of 2448-byte frames, packed in hunks.
#ifndef RONDO_CHD_H
#define RONDO_CHD_H

#include "firmware/disc/source.h"

enum { CHD_CODECS = 4, CHD_FRAME_BYTES = DISC_AUDIO_BYTES + DISC_SUBCODE_BYTES };

// How a hunk is stored, after the numbers of the four codecs.
enum { CHD_STORED = CHD_CODECS, CHD_UNCHECKED, CHD_ZEROS };

struct chd_hunk {
    uint32_t offset;
    uint32_t length;
    uint16_t crc;
    uint8_t kind;
};

struct chd {
    struct source source;
    uint32_t hunk_bytes;
    uint32_t hunk_count;
    const struct chd_codec *codecs[CHD_CODECS]; // none if the file is not compressed
    struct chd_map *map;
    struct chd_hunk *hunks; // as far as the map has been read

    const struct chd_hunk *loaded; // or NULL
    bool is_split; // `output` holds all the sectors and then all the subcode, not whole frames
    uint8_t *input;
    uint8_t *output;
    uint32_t *work;
};

// chd_map.c
bool chd_open_map(struct chd *chd, uint32_t offset);
const struct chd_hunk *chd_find_hunk(struct chd *chd, uint32_t number); // NULL with the message

// chd_hunk.c
const struct chd_codec *chd_codec_named(const uint8_t *tag);
bool chd_allocate_buffers(struct chd *chd);
bool chd_read_frames(struct source *source, uint32_t offset, void *buffer, size_t length);

#endif
