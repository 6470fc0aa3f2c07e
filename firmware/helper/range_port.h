// The functions of firmware/disc/codecs/range_decoder.h, done by helper_range_decoder.sv.
#ifndef RONDO_RANGE_PORT_H
#define RONDO_RANGE_PORT_H

#include <stddef.h>
#include <stdint.h>

#include "firmware/helper/hardware.h"
#include "gen/range_regs.h"

#define RANGE_REG(offset) (*helper_reg(HELPER_RANGE_BASE + (offset)))

// A call would cost more than the decoding, as the registers that it saves go out to SDRAM.
#define RANGE_INLINE static inline __attribute__((always_inline))

struct range_decoder {
    const uint8_t *next;
    const uint8_t *end;
};

// It may look three bytes past the end of the input.
RANGE_INLINE uint32_t range_next_word(struct range_decoder *decoder)
{
    const uint8_t *next = decoder->next;
    if (next >= decoder->end)
        return 0;
    decoder->next += 4;
    return (uint32_t)next[0] << 24 | next[1] << 16 | next[2] << 8 | next[3];
}

RANGE_INLINE unsigned range_await(struct range_decoder *decoder)
{
    uint32_t result;
    while ((result = RANGE_REG(RANGE_RESULT)) & RANGE_BUSY)
        if (result & RANGE_HUNGRY)
            RANGE_REG(RANGE_INPUT) = range_next_word(decoder);
    return result & 0xFF;
}

RANGE_INLINE unsigned range_run(struct range_decoder *decoder, uint32_t command, unsigned bits)
{
    RANGE_REG(RANGE_COMMAND) = command + (bits << RANGE_BITS_SHIFT);
    return range_await(decoder);
}

RANGE_INLINE void range_start(struct range_decoder *decoder, const uint8_t *input, size_t size)
{
    *decoder = (struct range_decoder){input + 1, input + size};
    RANGE_REG(RANGE_START) = range_next_word(decoder);
    range_await(decoder);
}

// A context is a tree of one bit that starts just before it.
RANGE_INLINE unsigned range_bit(struct range_decoder *decoder, unsigned context)
{
    return range_run(decoder, context - 1, 1);
}

RANGE_INLINE unsigned range_tree(struct range_decoder *decoder, unsigned tree, unsigned bits)
{
    return range_run(decoder, tree, bits);
}

RANGE_INLINE unsigned range_guessed_byte(struct range_decoder *decoder, unsigned tree,
                                         unsigned guess)
{
    return range_run(decoder, tree + RANGE_GUESSED + (guess << RANGE_GUESS_SHIFT), 8);
}

RANGE_INLINE unsigned range_plain(struct range_decoder *decoder, unsigned bits)
{
    return range_run(decoder, RANGE_PLAIN, bits);
}

#endif
