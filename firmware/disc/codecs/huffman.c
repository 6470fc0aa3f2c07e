#include "firmware/disc/codecs/huffman.h"

// A length of 1 escapes either itself or a run.
static bool take_lengths(struct bits *bits, uint8_t *lengths)
{
    for (unsigned symbol = 0; symbol < HUFFMAN_SYMBOLS;) {
        unsigned length = bits_take(bits, 4);
        unsigned run = 1;
        if (length == 1) {
            length = bits_take(bits, 4);
            run = length == 1 ? 1 : bits_take(bits, 4) + 3;
        }
        if (length > HUFFMAN_MAX_BITS || run > HUFFMAN_SYMBOLS - symbol)
            return false;
        while (run--)
            lengths[symbol++] = (uint8_t)length;
    }
    return true;
}

// The longest codes have the lowest values.
bool huffman_take_code(struct bits *bits, struct huffman *huffman)
{
    if (!take_lengths(bits, huffman->lengths))
        return false;
    unsigned next = 0;
    for (unsigned length = HUFFMAN_MAX_BITS; length; length--) {
        for (unsigned symbol = 0; symbol < HUFFMAN_SYMBOLS; symbol++) {
            unsigned count =
                huffman->lengths[symbol] == length ? 1U << (HUFFMAN_MAX_BITS - length) : 0;
            if (next + count > sizeof huffman->symbols)
                return false;
            while (count--)
                huffman->symbols[next++] = (uint8_t)symbol;
        }
    }
    return true;
}
