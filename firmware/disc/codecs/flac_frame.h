// FLAC frames of 16-bit stereo sound (RFC 9639, section 9).
#ifndef RONDO_FLAC_FRAME_H
#define RONDO_FLAC_FRAME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FLAC_MAX_HEADER_BYTES = 16, FLAC_SYNC_BYTE = 0xFF };

struct flac_header {
    size_t bytes;
    uint32_t samples; // in each channel
    uint32_t number;  // of the first sample if the frames vary in length, else of the frame
    bool varies;
    unsigned channel_coding;
};

// False unless the bytes start with a valid header of such a frame.
bool flac_parse_header(const uint8_t *bytes, size_t size, struct flac_header *header);

// Decodes the frame that has this header, each pair of samples to a word with the left one in its
// low half. `pairs` and `work` each hold header->samples words. Returns the frame's length with
// its CRC, which is not checked, or 0 if it is not valid.
size_t flac_decode_frame(const uint8_t *bytes, size_t size, const struct flac_header *header,
                         uint32_t *pairs, uint32_t *work);

#endif
