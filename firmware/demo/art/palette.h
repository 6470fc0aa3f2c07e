// Fits the console's 512 colours into palettes of 16.
#ifndef DEMO_PALETTE_H
#define DEMO_PALETTE_H

#include "firmware/demo/art/paint.h"

#include <stdint.h>

enum { COLORS = 512, PALETTE_SIZE = 16, NO_COLOR = COLORS };

struct palette {
    uint16_t colors[PALETTE_SIZE];
    uint8_t nearest[COLORS]; // the entry that stands for each colour
    int error[COLORS];       // and how far off it is
};

// The VCE's code for a colour; each level is rounded up from `threshold`.
uint16_t color_code(struct color color, double threshold);
struct color color_of(uint16_t code);

// Chooses entries 1 to 15 for dots of which `counts` gives the number in each colour. Entry 0 is
// `backdrop`, or NO_COLOR in a sprite's palette.
void palette_fit(struct palette *palette, const int counts[COLORS], uint16_t backdrop);

#endif
