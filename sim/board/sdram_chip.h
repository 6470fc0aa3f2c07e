// A 32 MB, 16-bit SDRAM at its pins, which holds its user to the limits of the slowest grade of
// Micron's MT48LC16M16A2, -75. It knows bursts of one with no automatic precharge.
#ifndef RONDO_SDRAM_CHIP_H
#define RONDO_SDRAM_CHIP_H

#include <stdbool.h>
#include <stdint.h>

enum { SDRAM_CHIP_BYTES = 32 << 20, SDRAM_BANKS = 4, SDRAM_ROWS = 8192 };

// CS, RAS, CAS and WE.
enum sdram_command {
    SDRAM_LOAD_MODE,
    SDRAM_REFRESH,
    SDRAM_PRECHARGE,
    SDRAM_ACTIVE,
    SDRAM_WRITE,
    SDRAM_READ,
    SDRAM_BURST_STOP,
    SDRAM_NOP,
    SDRAM_DESELECTED, // a bit
};

struct sdram_pins {
    bool cke;
    uint8_t command, bank, dqm;
    uint16_t address, dq, dq_driven;
};

struct sdram_bank {
    bool open;
    uint16_t row;
    double activated, precharged, written; // when, in ns
};

struct sdram_chip {
    uint8_t *bytes;        // by bank, row and column
    const char *complaint; // the first rule that was broken

    // Faults to try the boot ROM with: lines that stay low.
    uint16_t stuck_address, stuck_data;

    double period, now, refreshed, mode_loaded;
    double row_refreshed[SDRAM_ROWS];
    struct sdram_bank banks[SDRAM_BANKS];
    uint64_t refreshes;
    bool all_precharged;
    int latency;
    struct {
        bool due;
        uint16_t data;
    } reads[4]; // by clocks from now
    bool was_driving;
    uint32_t noise;
};

// Power and clock begin now.
struct sdram_chip *sdram_chip_new(double megahertz);

// A rising edge. Returns the data that is valid at it; a bus that nobody drives holds noise.
uint16_t sdram_chip_clock(struct sdram_chip *chip, const struct sdram_pins *pins);

#endif
