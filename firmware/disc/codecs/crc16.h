// The two 16-bit CRCs that the containers use.
#ifndef RONDO_CRC16_H
#define RONDO_CRC16_H

#include <stddef.h>
#include <stdint.h>

enum { CRC16_CHD_START = 0xFFFF };

// x^16 + x^12 + x^5 + 1, continued from `crc`.
uint16_t crc16_chd(uint16_t crc, const uint8_t *bytes, size_t size);

// The same for four bytes, the first one highest, without going through memory.
static inline uint16_t crc16_chd_word(uint16_t start, uint32_t word)
{
    uint32_t crc = (uint32_t)start << 16 ^ word;
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) {
        uint32_t quotient = crc >> 24 ^ crc >> 28;
        crc = crc << 8 ^ quotient << 28 ^ quotient << 21 ^ quotient << 16;
    }
    return (uint16_t)(crc >> 16);
}

// x^16 + x^15 + x^2 + 1, from zero.
uint16_t crc16_flac(const uint8_t *bytes, size_t size);

#endif
