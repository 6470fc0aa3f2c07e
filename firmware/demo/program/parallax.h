// Scrolls each band of the landscape at its own speed.
#ifndef DEMO_PARALLAX_H
#define DEMO_PARALLAX_H

#include <stdint.h>

// Between -16 and 16; a whole wave takes 64 steps.
int8_t wave(uint8_t step);

void parallax_start(void);

// Moves the viaduct by `speed` quarters of a dot, and the other bands in proportion.
void parallax_advance(uint8_t speed, uint8_t frame);

// Puts every band back in line, for a still picture.
void parallax_align(void);

#endif
