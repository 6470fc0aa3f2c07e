#include "firmware/disc/codecs/crc16.h"

// Entries and the running value sit in the top half of a word, where shifting needs no mask.
static uint16_t update(uint32_t *table, uint32_t polynomial, uint16_t start, const uint8_t *bytes,
                       size_t size)
{
    if (!table[1]) {
        for (uint32_t byte = 0; byte < 256; byte++) {
            uint32_t entry = byte << 24;
            for (int bit = 0; bit < 8; bit++)
                entry = entry << 1 ^ (entry >> 31 ? polynomial << 16 : 0);
            table[byte] = entry;
        }
    }
    uint32_t crc = (uint32_t)start << 16;
#pragma GCC unroll 4
    for (size_t i = 0; i < size; i++)
        crc = crc << 8 ^ table[crc >> 24 ^ bytes[i]];
    return (uint16_t)(crc >> 16);
}

uint16_t crc16_chd(uint16_t crc, const uint8_t *bytes, size_t size)
{
    static uint32_t table[256];
    return update(table, 0x1021, crc, bytes, size);
}

uint16_t crc16_flac(const uint8_t *bytes, size_t size)
{
    static uint32_t table[256];
    return update(table, 0x8005, 0, bytes, size);
}
