// What the test discs hold: each 32-bit word tells where it lies, and none is zero.
#ifndef RONDO_TEST_PATTERN_H
#define RONDO_TEST_PATTERN_H

#include <stddef.h>
#include <stdint.h>

enum { SAMPLES_A_SECTOR = 588 };

uint32_t disc_word(int32_t lba, int32_t index);
void disc_find_word(uint32_t word, int32_t *lba, int32_t *index);

// Writes part of a sector, from its byte `first` on.
void put_sector(uint8_t *bytes, int32_t lba, int32_t first, size_t length);
void assert_sector(const uint8_t *bytes, int32_t lba);

#endif
