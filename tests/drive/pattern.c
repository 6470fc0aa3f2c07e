#include "tests/drive/pattern.h"

#include "firmware/disc/disc.h"
#include "tests/support/test.h"

#define SCRAMBLE 0x9E3779B1u
#define UNSCRAMBLE 0x0E8B2F51u // its inverse, modulo 2^32
enum { INDEX_BITS = 10 };

uint32_t disc_word(int32_t lba, int32_t index)
{
    return ((uint32_t)(lba + 1) << INDEX_BITS | index) * SCRAMBLE;
}

void disc_find_word(uint32_t word, int32_t *lba, int32_t *index)
{
    word *= UNSCRAMBLE;
    *lba = (int32_t)(word >> INDEX_BITS) - 1;
    *index = word & ((1 << INDEX_BITS) - 1);
}

void put_sector(uint8_t *bytes, int32_t lba, int32_t first, size_t length)
{
    for (size_t i = 0; i < length; i++)
        bytes[i] = disc_word(lba, (first + i) / 4) >> (first + i) % 4 * 8;
}

void assert_sector(const uint8_t *bytes, int32_t lba)
{
    uint8_t expected[DISC_DATA_BYTES];
    put_sector(expected, lba, 0, sizeof expected);
    assert_memory_equal(bytes, expected, sizeof expected);
}
