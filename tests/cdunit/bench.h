// The CD unit between a processor, driven cycle by cycle, and a minimal drive.
#ifndef RONDO_TESTS_CDUNIT_BENCH_H
#define RONDO_TESTS_CDUNIT_BENCH_H

#include "gen/cd_regs.h"
#include "gen/pce_regs.h"
#include "model/cd_unit.h"
#include "tests/support/test.h"

enum {
    MASTER_HZ = 21477273,
    SAMPLE_HZ = 44100,
    CYCLE = 3, // clocks
    SECTOR = 2048,
};

// CD_BUS in each phase, without REQ.
enum phase {
    BUS_FREE = 0x00,
    WORKING = 0x80,
    COMMAND = 0x90,
    DATA_IN = 0x88,
    STATUS = 0x98,
    MESSAGE_IN = 0xB8,
};

extern struct cd_unit *unit;
extern uint64_t now; // clocks

// Makes a unit with Super System Card RAM and an Arcade Card, and resets it.
void power_on(void);
void reset_unit(void);

void run_clocks(uint64_t count);
void run_cycles(uint64_t count);
void run_us(double microseconds);
double us_since(uint64_t start);

// Runs up to and including the next 44.1 kHz pulse.
void run_sample(void);

// One processor cycle each.
struct access {
    uint8_t data;
    bool outside; // went to outside memory, at outside_address
    uint32_t outside_address;
};
struct access read_bank(uint8_t bank, uint16_t offset);
struct access write_bank(uint8_t bank, uint16_t offset, uint8_t data);
uint8_t get(uint16_t offset);
void put(uint16_t offset, uint8_t data);

// Reads a register every cycle until (value & mask) == wanted; fails after `limit_us`.
// Returns the microseconds taken.
double await(uint16_t offset, uint8_t mask, uint8_t wanted, double limit_us);

// The drive enters a phase and offers, or asks for, `count` bytes with the handshake times
// measured on a real drive's sector data. The bytes must outlast the transfer.
void drive_offer(enum phase phase, const uint8_t *bytes, size_t count);
size_t drive_bytes_left(void);

// Acknowledges one byte through CD_IRQ_ENABLE and returns what CD_DATA showed.
uint8_t handshake(void);

uint8_t *random_bytes(size_t count);

#endif
