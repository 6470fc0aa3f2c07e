// LZMA's adaptive binary range decoder. A platform with one in hardware names its own header, with
// these same functions, in RANGE_DECODER_HEADER.
#ifndef RONDO_RANGE_DECODER_H
#define RONDO_RANGE_DECODER_H

#include <stddef.h>
#include <stdint.h>

#include "firmware/disc/bytes.h"

enum { RANGE_CONTEXTS = 8192, RANGE_START_BYTES = 5 };

#ifdef RANGE_DECODER_HEADER
#include RANGE_DECODER_HEADER
#else

enum { RANGE_CHANCE_BITS = 11, RANGE_ADAPT_BITS = 5 };

struct range_decoder {
    const uint8_t *next;
    const uint8_t *end;
    uint32_t range;
    uint32_t code;
    uint16_t chances[RANGE_CONTEXTS]; // of a zero
};

// There are at least RANGE_START_BYTES of input.
static inline void range_start(struct range_decoder *decoder, const uint8_t *input, size_t size)
{
    decoder->next = input + RANGE_START_BYTES;
    decoder->end = input + size;
    decoder->range = UINT32_MAX;
    decoder->code = get_big(input + 1, 4);
    for (int i = 0; i < RANGE_CONTEXTS; i++)
        decoder->chances[i] = 1 << (RANGE_CHANCE_BITS - 1);
}

static inline void range_normalise(struct range_decoder *decoder)
{
    if (decoder->range >> 24)
        return;
    decoder->range <<= 8;
    decoder->code = decoder->code << 8 | (decoder->next < decoder->end ? *decoder->next++ : 0);
}

static inline unsigned range_bit(struct range_decoder *decoder, unsigned context)
{
    range_normalise(decoder);
    uint16_t *chance = &decoder->chances[context];
    uint32_t bound = (decoder->range >> RANGE_CHANCE_BITS) * *chance;
    if (decoder->code < bound) {
        decoder->range = bound;
        *chance += ((1 << RANGE_CHANCE_BITS) - *chance) >> RANGE_ADAPT_BITS;
        return 0;
    }
    decoder->range -= bound;
    decoder->code -= bound;
    *chance -= *chance >> RANGE_ADAPT_BITS;
    return 1;
}

// Up to 8 bits, the highest first. Each one's context is `tree` plus a 1 and the bits before it.
static inline unsigned range_tree(struct range_decoder *decoder, unsigned tree, unsigned bits)
{
    unsigned node = 1;
    for (unsigned i = 0; i < bits; i++)
        node = node << 1 | range_bit(decoder, tree + node);
    return node - (1U << bits);
}

// A tree of 8 bits. While they agree with `guess`, the context is 256 or, for a guess of 1, 512
// higher.
static inline unsigned range_guessed_byte(struct range_decoder *decoder, unsigned tree,
                                          unsigned guess)
{
    unsigned node = 1;
    for (int i = 7; i >= 0; i--) {
        unsigned path = (0x100 | guess) >> i;
        node = node << 1 |
               range_bit(decoder, tree + node + (node == path >> 1 ? 0x100 << (path & 1) : 0));
    }
    return node - 0x100;
}

// Up to 8 bits with even chances.
static inline unsigned range_plain(struct range_decoder *decoder, unsigned bits)
{
    unsigned value = 0;
    while (bits--) {
        range_normalise(decoder);
        decoder->range >>= 1;
        unsigned bit = decoder->code >= decoder->range;
        decoder->code -= bit ? decoder->range : 0;
        value = value << 1 | bit;
    }
    return value;
}

#endif
#endif
