#ifndef RONDO_TEST_HELPER_PACKAGE_H
#define RONDO_TEST_HELPER_PACKAGE_H

#include "sim/card/volume.h"
#include "tests/support/test.h"

enum { FIRMWARE_KIND = 1, BIOS_KIND = 2 };

// With zlib's checksum.
struct bytes package_of(int kind, const void *payload, size_t size);

// The subject, showing another ROM byte.
struct bytes subject_with(char rom_byte);
void add_subject(struct volume *volume, const char *path, char rom_byte);
size_t subject_rom_byte_offset(void);

#endif
