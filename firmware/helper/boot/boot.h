// What the boot ROM shows on the LEDs.
#ifndef RONDO_BOOT_H
#define RONDO_BOOT_H

enum boot_leds {
    BOOT_TESTING_MEMORY = 0x01,
    BOOT_LOADING_FIRMWARE = 0x03,
    BOOT_LOADING_BIOS = 0x07,
    BOOT_FAILED = 0x80, // beside the step at which it stopped
};

#endif
