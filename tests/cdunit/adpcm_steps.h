// The register sequences with which programs use the ADPCM block on a real unit.
#ifndef RONDO_TESTS_CDUNIT_ADPCM_STEPS_H
#define RONDO_TESTS_CDUNIT_ADPCM_STEPS_H

#include "tests/cdunit/bench.h"

enum {
    ADPCM_SIZE = 0x10000,
    READ_CYCLES = 30, // the tightest loops that work without polling
    WRITE_CYCLES = 22,
    FASTEST_RATE = 15,
    END = CD_FLAG_ADPCM_END,
    HALF = CD_FLAG_ADPCM_HALF,
};

void set_latch(uint16_t value);
void set_read_pointer(uint16_t address);
void set_write_pointer(uint16_t address);
void set_length(uint16_t length);
void reset_adpcm(void);

// Each takes READ_CYCLES or WRITE_CYCLES.
uint8_t read_adpcm(void);
void write_adpcm(uint8_t data);

// END and HALF; also checks that ADPCM_STATUS shows the same END.
uint8_t adpcm_flags(void);

// Fills the RAM behind the unit's back, and returns a copy.
const uint8_t *fill_adpcm_ram(void);

// Starts to play, and to stop at the end.
void start_playing(uint16_t address, uint16_t length, uint8_t rate);

double nibble_us(uint8_t rate);

#endif
