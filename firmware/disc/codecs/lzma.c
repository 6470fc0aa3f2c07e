#include "firmware/disc/codecs/lzma.h"

#include "firmware/disc/codecs/range_decoder.h"

// The state remembers the kinds of the last few packets; it is 7 or more after a copy.
enum { STATES = 12, FIRST_COPY_STATE = 7, PHASES = 4, LITERAL_TREES = 8, LITERAL_TREE = 0x300 };

enum { MIN_LENGTH = 2, FIRST_CODED_SLOT = 4, FIRST_PLAIN_SLOT = 14, ALIGN_BITS = 4 };

// Where the contexts of a length lie.
enum {
    IS_NOT_SHORT = 0,
    IS_LONG = 1,
    SHORT_TREES = 2,
    MIDDLE_TREES = SHORT_TREES + PHASES * 8,
    LONG_TREE = MIDDLE_TREES + PHASES * 8,
    LENGTH_CONTEXTS = LONG_TREE + 256,
};

// Where all the contexts lie.
enum {
    LITERALS = 0,
    IS_COPY = LITERALS + LITERAL_TREES * LITERAL_TREE,
    IS_REPEAT = IS_COPY + STATES * PHASES,
    IS_OLDER = IS_REPEAT + STATES, // than the last distance, the second last and the third last
    IS_NOT_ONE_BYTE = IS_OLDER + 3 * STATES,
    NEW_LENGTH = IS_NOT_ONE_BYTE + STATES * PHASES,
    REPEAT_LENGTH = NEW_LENGTH + LENGTH_CONTEXTS,
    SLOT_TREES = REPEAT_LENGTH + LENGTH_CONTEXTS,
    NEAR_TREES = SLOT_TREES + 4 * 64,
    ALIGN_TREE = NEAR_TREES + 128,
    CONTEXTS = ALIGN_TREE + (1 << ALIGN_BITS),
};

_Static_assert((int)CONTEXTS <= (int)RANGE_CONTEXTS, "the range decoder holds every context");

struct lzma {
    unsigned state;
    uint32_t distances[4]; // less one, the latest first
};

static inline unsigned take_length(struct range_decoder *decoder, unsigned contexts, unsigned phase)
{
    if (!range_bit(decoder, contexts + IS_NOT_SHORT))
        return MIN_LENGTH + range_tree(decoder, contexts + SHORT_TREES + phase * 8, 3);
    if (!range_bit(decoder, contexts + IS_LONG))
        return MIN_LENGTH + 8 + range_tree(decoder, contexts + MIDDLE_TREES + phase * 8, 3);
    return MIN_LENGTH + 16 + range_tree(decoder, contexts + LONG_TREE, 8);
}

// Up to 5 bits, the lowest first.
static inline unsigned take_reversed(struct range_decoder *decoder, unsigned tree, unsigned bits)
{
    static const uint8_t reversed[32] = {0, 16, 8, 24, 4, 20, 12, 28, 2, 18, 10, 26, 6, 22, 14, 30,
                                         1, 17, 9, 25, 5, 21, 13, 29, 3, 19, 11, 27, 7, 23, 15, 31};
    return reversed[range_tree(decoder, tree, bits)] >> (5 - bits);
}

// A slot gives the distance's length in bits and its top two.
static inline uint32_t take_distance(struct range_decoder *decoder, unsigned length)
{
    unsigned tree = length - MIN_LENGTH < 3 ? length - MIN_LENGTH : 3;
    unsigned slot = range_tree(decoder, SLOT_TREES + tree * 64, 6);
    if (slot < FIRST_CODED_SLOT)
        return slot;
    unsigned bits = slot / 2 - 1;
    uint32_t distance = (2U | (slot & 1)) << bits;
    if (slot < FIRST_PLAIN_SLOT)
        return distance + take_reversed(decoder, NEAR_TREES + distance - slot, bits);
    while (bits > ALIGN_BITS) {
        unsigned part = bits - ALIGN_BITS < 8 ? bits - ALIGN_BITS : 8;
        bits -= part;
        distance += range_plain(decoder, part) << bits;
    }
    return distance + take_reversed(decoder, ALIGN_TREE, ALIGN_BITS);
}

static inline void push_distance(struct lzma *lzma, unsigned age, uint32_t distance)
{
    if (age >= 3)
        lzma->distances[3] = lzma->distances[2];
    if (age >= 2)
        lzma->distances[2] = lzma->distances[1];
    if (age >= 1)
        lzma->distances[1] = lzma->distances[0];
    lzma->distances[0] = distance;
}

// Returns the copy's length, and leaves its distance first in the list.
static inline unsigned take_copy(struct range_decoder *decoder, struct lzma *lzma, unsigned phase)
{
    unsigned state = lzma->state;
    bool follows_copy = state >= FIRST_COPY_STATE;
    if (!range_bit(decoder, IS_REPEAT + state)) {
        unsigned length = take_length(decoder, NEW_LENGTH, phase);
        push_distance(lzma, 3, take_distance(decoder, length));
        lzma->state = follows_copy ? 10 : 7;
        return length;
    }
    unsigned age = 0;
    while (age < 3 && range_bit(decoder, IS_OLDER + age * STATES + state))
        age++;
    if (!age && !range_bit(decoder, IS_NOT_ONE_BYTE + state * PHASES + phase)) {
        lzma->state = follows_copy ? 11 : 9;
        return 1;
    }
    push_distance(lzma, age, lzma->distances[age]);
    lzma->state = follows_copy ? 11 : 8;
    return take_length(decoder, REPEAT_LENGTH, phase);
}

bool lzma_decode(const uint8_t *input, size_t input_size, uint8_t *output, size_t size)
{
    static const uint8_t state_after_literal[STATES] = {0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 4, 5};
    if (input_size < RANGE_START_BYTES)
        return false;
    struct range_decoder decoder;
    struct lzma lzma = {0};
    unsigned byte = 0;
    range_start(&decoder, input, input_size);
    for (size_t at = 0; at < size;) {
        unsigned phase = at % PHASES;
        if (!range_bit(&decoder, IS_COPY + lzma.state * PHASES + phase)) {
            unsigned tree = LITERALS + (byte >> 5) * LITERAL_TREE;
            byte = lzma.state < FIRST_COPY_STATE
                       ? range_tree(&decoder, tree, 8)
                       : range_guessed_byte(&decoder, tree, output[at - 1 - lzma.distances[0]]);
            output[at++] = (uint8_t)byte;
            lzma.state = state_after_literal[lzma.state];
            continue;
        }
        unsigned length = take_copy(&decoder, &lzma, phase);
        if (lzma.distances[0] >= at || length > size - at)
            return false;
        for (const uint8_t *from = output + at - 1 - lzma.distances[0]; length--; at++)
            output[at] = (uint8_t)(byte = *from++);
    }
    return true;
}
