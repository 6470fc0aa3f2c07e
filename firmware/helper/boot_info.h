// What the loader of the firmware leaves for it at HELPER_BOOT_INFO_BASE.
#ifndef RONDO_BOOT_INFO_H
#define RONDO_BOOT_INFO_H

#include <stdint.h>

struct boot_info {
    char settings[4092]; // lines as in the settings file, which they override
    uint32_t bios_banks;
    uint8_t bios[]; // used when the card has none
};

#endif
