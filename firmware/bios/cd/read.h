// Reading records, with retries.
#ifndef RONDO_BIOS_READ_H
#define RONDO_BIOS_READ_H

#include "firmware/bios/cd/drive.h"

enum { RECORD_BYTES = 2048 };

// A sector's number, high byte first as the drive takes it.
typedef struct {
    uint8_t high, middle, low;
} block_number;

// Besides these, a page's number sends the records to successive banks through that page.
enum { TO_MEMORY = 1, TO_NOWHERE = 0x80, TO_ADPCM = 0x81, TO_VRAM = 0xFF };

// The read in hand. It advances record by record, so that a retry never stores a byte twice.
extern struct reading {
    block_number record;
    uint8_t records; // 0 means 256
    uint16_t bytes_of_last;
    uint8_t destination;
    uint16_t address;
} reading;
extern uint8_t reading_bank;

extern block_number record_bases[2];
extern uint8_t base_in_use;

// Sets `reading` to whole records from the caller's _cl, _ch and _dl on, and _al of them.
void reading_from_call(uint8_t destination);

uint8_t read_records(void);

// Puts a READ of `reading`'s records in drive_command.
void prepare_read(void);

void advance_block(register block_number *block, uint8_t count);

// CD_READ, for a caller that has claimed the drive.
uint8_t read_as_called(void);

#endif
