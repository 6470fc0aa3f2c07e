// LZMA without a header, with the settings that CHD uses: lc = 3, lp = 0, pb = 2.
#ifndef RONDO_LZMA_H
#define RONDO_LZMA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Decodes `size` bytes, and may look three bytes past its input. Damage may go unnoticed, so the
// caller checks the output.
bool lzma_decode(const uint8_t *input, size_t input_size, uint8_t *output, size_t size);

#endif
