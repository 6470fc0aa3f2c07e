// A frame's picture in 8-bit RGB, and PNG files of it.
#ifndef RONDO_IMAGE_H
#define RONDO_IMAGE_H

#include <stdbool.h>
#include <stddef.h>

#include "sim/machine/frame.h"

struct rgb {
    uint8_t red, green, blue;
};

struct palette {
    struct rgb colors[2 * DOT_MONOCHROME];
};

struct image {
    int width;
    struct rgb pixels[FRAME_LINES * FRAME_MAX_DOTS];
};

void palette_fill(struct palette *palette, bool composite);

// One pixel a dot. Where lines differ in their dot clock, all are stretched to the widest.
void image_from_frame(struct image *image, const struct frame *frame,
                      const struct palette *palette);

// These fail with the cause.
void image_write(const struct image *image, const char *path);
void image_read(struct image *image, const char *path);

// Returns how many pixels differ. `difference` shows them in red over the dimmed picture.
size_t image_compare(const struct image *actual, const struct image *expected,
                     struct image *difference);

#endif
