// Discs put together from the boot record's description, without mkdisc.
#ifndef RONDO_TEST_BIOS_BOOT_DISC_H
#define RONDO_TEST_BIOS_BOOT_DISC_H

#include "tests/bios/checks.h"

// Offsets in record 1, under the manual's names.
enum {
    IPLBLK = 0x00,
    IPLBLN = 0x03,
    IPLSTA = 0x04,
    IPLJMP = 0x06,
    IPLMPR = 0x08,
    OPENMODE = 0x0D,
    GRPBLK = 0x0E,
    GRPBLN = 0x11,
    GRPADR = 0x12,
    ADPBLK = 0x14,
    ADPBLN = 0x17,
    ADPRATE = 0x18,
    SIGNATURE = 0x20,
    BOOT_CODE = 0x90
};

// As on a pressed disc, the data is track 2, after some sound and a gap.
enum { DATA_TRACK_BLOCK = 300, DATA_TRACK_RECORDS = 450 };

// Noise, but for a boot record that has its signature and maps banks $80 to $84.
struct bytes new_data_track(void);

uint8_t *record_in(struct bytes track, int record);
void put_bytes(uint8_t *at, struct bytes bytes);
#define PUT(at, ...)                                                                               \
    put_bytes(at, (struct bytes){(uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__})})

// Makes the boot record run jump.s, which calls the entry with these eight bytes in _al to _dh.
void boot_into_call(struct bytes track, int entry, const uint8_t arguments[8]);

// Returns the cue sheet.
const char *press_disc(struct bytes track);

#endif
