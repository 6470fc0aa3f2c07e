// The logo, the train, and what flies above it.
#ifndef DEMO_SPRITES_H
#define DEMO_SPRITES_H

#include <stdint.h>

void sprites_start(void);
void sprites_advance(uint8_t speed, uint16_t frame);

#endif
