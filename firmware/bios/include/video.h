// Direct access to the video chips, in a way that the System Card's interrupt handler allows.
#ifndef RONDO_PUBLIC_VIDEO_H
#define RONDO_PUBLIC_VIDEO_H

#include <stdint.h>

// Levels run from 0 to 7.
#define COLOR(red, green, blue) ((green) << 6 | (red) << 3 | (blue))

// The next word, after ex_setwrt or ex_setred.
void vram_put(uint16_t word);
uint16_t vram_get(void);

// Entries 0 to 255 are the background's 16 palettes, and the rest the sprites'.
void set_color(uint16_t entry, uint16_t color);

#endif
