// Reads a buffer as bits, the most significant first. Beyond its end it yields zeros.
#ifndef RONDO_BITS_H
#define RONDO_BITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct bits {
    const uint8_t *bytes;
    size_t size;
    size_t next;     // may pass `size`
    uint32_t window; // its top `count` bits are the next ones; the rest are zeros
    unsigned count;
};

// Makes at least 25 bits ready.
static inline void bits_fill(struct bits *bits)
{
    for (; bits->count <= 24; bits->count += 8, bits->next++)
        if (bits->next < bits->size)
            bits->window |= (uint32_t)bits->bytes[bits->next] << (24 - bits->count);
}

// Up to 25 bits.
static inline uint32_t bits_take(struct bits *bits, unsigned count)
{
    if (bits->count < count)
        bits_fill(bits);
    uint32_t value = bits->window >> 1 >> (31 - count);
    bits->window <<= count;
    bits->count -= count;
    return value;
}

// Up to 32 bits.
static inline uint32_t bits_take_long(struct bits *bits, unsigned count)
{
    if (count <= 25)
        return bits_take(bits, count);
    uint32_t high = bits_take(bits, count - 16);
    return high << 16 | bits_take(bits, 16);
}

// How many bytes have been taken, wholly or in part.
static inline size_t bits_bytes_used(const struct bits *bits)
{
    return bits->next - bits->count / 8;
}

static inline bool bits_overran(const struct bits *bits)
{
    return bits_bytes_used(bits) > bits->size;
}

#endif
