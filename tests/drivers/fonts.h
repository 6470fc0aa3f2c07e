// What the ROM's fonts should hold, according to FreeType and iconv.
#ifndef RONDO_TEST_FONTS_H
#define RONDO_TEST_FONTS_H

#include "tests/support/test.h"

struct letter {
    int width, height;
    uint32_t rows[24]; // the leftmost dot is bit `width - 1`
};

// 16 or 12 dots high. A code of one byte is half-width; one that no character has is blank.
struct letter font_letter(uint16_t code, int height);

bool has_ink(const struct letter *letter, int x, int y);

// Each row padded on the right to whole bytes. Returns the size.
size_t letter_bytes(const struct letter *letter, uint8_t *bytes);

// From UTF-8.
const char *shift_jis(const char *text);
uint16_t shift_jis_code(const char *character);

// 0 if no character has the code.
uint16_t jis_code(uint16_t code);

#endif
