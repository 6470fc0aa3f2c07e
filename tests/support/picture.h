// Screenshots as the console's own colours.
#ifndef RONDO_TEST_PICTURE_H
#define RONDO_TEST_PICTURE_H

#include "tests/support/test.h"

struct picture {
    int width;
    int height;
    uint16_t *colors; // 3 bits each of green, red and blue, as in the VCE
};

struct picture picture_from_png(struct bytes png);

static inline uint16_t picture_at(const struct picture *picture, int x, int y)
{
    return picture->colors[y * picture->width + x];
}

#endif
