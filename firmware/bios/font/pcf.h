// Runs on the build machine. Reads an X11 bitmap font (PCF, perhaps gzipped), one at a time.
#ifndef RONDO_BIOS_FONT_PCF_H
#define RONDO_BIOS_FONT_PCF_H

#include <stdint.h>

// Both end the program if the font is not as expected.
void pcf_load(const char *path);

// The leftmost dot is the top bit. A code that the font lacks is blank.
void pcf_read_glyph(uint16_t code, int width, int height, uint16_t *rows);

#endif
