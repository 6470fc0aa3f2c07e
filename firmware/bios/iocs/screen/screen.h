// What the files of the screen's bank share.
#ifndef RONDO_BIOS_IOCS_SCREEN_H
#define RONDO_BIOS_IOCS_SCREEN_H

#include "firmware/bios/iocs/state.h"

void set_standard_palette(void);
void set_scroll(uint16_t x, uint16_t y);
void show_background(uint8_t shown);

// Waits for the vertical blank unless the top bit of d1 says not to.
void wait_if_asked(void);

#endif
