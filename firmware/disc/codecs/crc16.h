// The two 16-bit CRCs that the containers use.
#ifndef RONDO_CRC16_H
#define RONDO_CRC16_H

#include <stddef.h>
#include <stdint.h>

enum { CRC16_CHD_START = 0xFFFF };

// x^16 + x^12 + x^5 + 1, continued from `crc`.
uint16_t crc16_chd(uint16_t crc, const uint8_t *bytes, size_t size);

// x^16 + x^15 + x^2 + 1, from zero.
uint16_t crc16_flac(const uint8_t *bytes, size_t size);

#endif
