// A 4 MB SPI flash at its pins. It can be read and identified, which is all that the firmware does.
#ifndef RONDO_FLASH_CHIP_H
#define RONDO_FLASH_CHIP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct flash_chip {
    bool sck;
    bool miso;
    uint32_t bits;    // since it was selected
    uint32_t request; // the first 32 of them
};

// Call when a line may have changed; returns MISO. What lies beyond `contents` is erased.
bool flash_chip_step(struct flash_chip *chip, bool selected, bool sck, bool mosi,
                     const uint8_t *contents, size_t size);

#endif
