// What the eight LEDs say. The boot ROM fills the first four of the bar.
#ifndef RONDO_LEDS_H
#define RONDO_LEDS_H

enum leds {
    LEDS_FIRMWARE_STARTED = 0x1F,
    LEDS_DEVICES_FOUND = 0x3F,
    LEDS_CARD_MOUNTED = 0x7F,
    LEDS_RUNNING = 0xFF,
    LEDS_UNSAVED = 0xC3,
    LEDS_BAD_MEMORY = 0x55,
    LEDS_PANIC = 0xAA,
};

#endif
