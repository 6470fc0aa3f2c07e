// The small Huffman code of a CHD's map.
#ifndef RONDO_HUFFMAN_H
#define RONDO_HUFFMAN_H

#include "firmware/disc/codecs/bits.h"

enum { HUFFMAN_SYMBOLS = 16, HUFFMAN_MAX_BITS = 8 };

// By the next eight bits.
struct huffman {
    uint8_t symbols[1 << HUFFMAN_MAX_BITS];
    uint8_t lengths[HUFFMAN_SYMBOLS];
};

// `huffman` starts as zeros. False if the bits describe no code.
bool huffman_take_code(struct bits *bits, struct huffman *huffman);

static inline unsigned huffman_take_symbol(struct bits *bits, const struct huffman *huffman)
{
    bits_fill(bits);
    unsigned symbol = huffman->symbols[bits->window >> (32 - HUFFMAN_MAX_BITS)];
    bits_take(bits, huffman->lengths[symbol]);
    return symbol;
}

#endif
