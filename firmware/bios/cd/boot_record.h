// Record 1 of the first data track.
#ifndef RONDO_BIOS_BOOT_RECORD_H
#define RONDO_BIOS_BOOT_RECORD_H

#include <stdint.h>

enum {
    OPEN_LOAD_PICTURE = 0x01,
    OPEN_LOAD_SOUND = 0x02,
    OPEN_HIDE_PICTURE = 0x20,
    OPEN_MUTE_SOUND = 0x40,
    OPEN_REPEAT_SOUND = 0x80
};

struct extent {
    uint8_t record[3]; // high byte first
    uint8_t records;
};

struct boot_record {
    struct extent program;
    uint16_t load;
    uint16_t entry;   // counted from the boot record itself if there is no program to load
    uint8_t banks[5]; // for pages 2 to 6, counted from the first bank of CD RAM
    uint8_t open_mode;
    struct extent picture;
    uint16_t tile_address;
    struct extent sound;
    uint8_t sound_rate;
    uint8_t unused[7];
    char signature[23];
};

// Programs expect to find all of it here.
#define BOOT_RECORD_ADDRESS 0x3000
#define BOOT_RECORD (*(struct boot_record *)BOOT_RECORD_ADDRESS)

#endif
