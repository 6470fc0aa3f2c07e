// Where each sector of a disc is stored. A format's parser builds this from the first sector on.
#ifndef RONDO_LAYOUT_H
#define RONDO_LAYOUT_H

#include "firmware/disc/source.h"

// How a track's sectors are stored.
struct sector_format {
    uint16_t stride;     // from one sector to the next
    uint16_t subcode_at; // where a sector's 96 raw symbols are, or 0
    uint8_t data_at;     // where a data sector's 2048 bytes are
    bool is_data;
    bool big_endian;
};

// Sectors that follow each other on the disc and in a source.
struct extent {
    int32_t lba;
    struct source *source; // NULL for a gap that is not stored
    uint32_t offset;
    struct sector_format format;
};

struct index_mark {
    int32_t lba;
    uint8_t index;
};

struct disc {
    struct image image;
    struct disc_toc toc; // its lead-out is the end of what has been built so far
    struct extent *extents;
    int extent_count;
    struct index_mark *marks; // for indexes 2 and up
    int mark_count;
    int index; // the last track's last one, 0 until it has index 1
    struct image_file *subcode_file;
    bool subcode_has_gaps; // it covers the gaps that the tracks' files leave out
    uint32_t scratch[DISC_AUDIO_BYTES / 4];
};

// Starts a track, and its pregap, at the end of the disc.
bool layout_track(struct disc *disc, int32_t number, uint8_t control);

// Starts index 1 or a higher one at the end of the disc.
bool layout_index(struct disc *disc, int32_t index);

// Adds sectors to the end of the disc. Without a source they are a gap.
bool layout_append(struct disc *disc, struct source *source, uint32_t offset,
                   struct sector_format format, int32_t sectors);
bool layout_gap(struct disc *disc, int32_t sectors);

// Appends the source from the offset to its end, which must be that of a sector.
bool layout_append_rest(struct disc *disc, struct source *source, uint32_t offset,
                        struct sector_format format);

// Ends the last track, and the reading of the sheet.
bool layout_finish(struct disc *disc);

// The sector is on the disc.
const struct extent *layout_extent_at(const struct disc *disc, int32_t lba);

#endif
