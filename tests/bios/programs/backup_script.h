// A step of backup.c's script, which ends with entry 0.
#ifndef RONDO_TEST_BIOS_BACKUP_SCRIPT_H
#define RONDO_TEST_BIOS_BACKUP_SCRIPT_H

#include <stdint.h>

enum { MOST_STEPS = 400, MOST_DATA = 2048 };

struct step {
    uint8_t entry;
    uint8_t first_byte; // of the data to write, which counts up from it
    uint16_t bytes;
    uint16_t offset;  // or the file's number
    uint8_t name[12]; // or the password
};

#define STEP_HASH(sum, byte) ((uint16_t)((sum) + (sum) + (sum) + (byte)))

#endif
