// Deflate without a header (RFC 1951).
#ifndef RONDO_INFLATE_H
#define RONDO_INFLATE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { INFLATE_SLACK_BYTES = 8 }; // it may look this far past its input

// True if the input is valid and yields exactly `size` bytes.
bool inflate_exactly(const uint8_t *input, size_t input_size, uint8_t *output, size_t size);

#endif
