// Numbers as file formats store them.
#ifndef RONDO_BYTES_H
#define RONDO_BYTES_H

#include <stddef.h>
#include <stdint.h>

static inline uint32_t get_big(const uint8_t *bytes, int count)
{
    uint32_t value = 0;
    for (int i = 0; i < count; i++)
        value = value << 8 | bytes[i];
    return value;
}

static inline uint32_t get_little(const uint8_t *bytes, int count)
{
    uint32_t value = 0;
    for (int i = count - 1; i >= 0; i--)
        value = value << 8 | bytes[i];
    return value;
}

static inline void put_big(uint8_t *bytes, int count, uint32_t value)
{
    for (int i = count - 1; i >= 0; i--, value >>= 8)
        bytes[i] = (uint8_t)value;
}

static inline void put_little(uint8_t *bytes, int count, uint32_t value)
{
    for (int i = 0; i < count; i++, value >>= 8)
        bytes[i] = (uint8_t)value;
}

// Changes the byte order of pairs of 16-bit samples.
static inline void swap_samples(uint32_t *pairs, size_t count)
{
    for (size_t i = 0; i < count; i++)
        pairs[i] = (pairs[i] & 0x00FF00FF) << 8 | (pairs[i] >> 8 & 0x00FF00FF);
}

#endif
