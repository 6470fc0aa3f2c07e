// The HuC6280 alone on flat memory, with a log of what it does on the bus.
#ifndef RONDO_TEST_CPU_BENCH_H
#define RONDO_TEST_CPU_BENCH_H

#include "gen/pce_regs.h"
#include "model/huc6280.h"
#include "tests/cpu/opcodes.h"
#include "tests/support/test.h"

// Logical addresses. Each handler is HALT unless the test loads another.
enum {
    PROGRAM = 0xE100,
    IRQ2_HANDLER = 0xFD00,
    IRQ1_HANDLER = 0xFE00,
    TIMER_HANDLER = 0xFF00,
    STACK_TOP = 0x21FF,
};

enum { FAST_CYCLE = 3, SLOW_CYCLE = 12 }; // in master clocks

struct access {
    long clock; // of the strobe; the program's first fetch is at 0
    uint32_t address;
    uint8_t data;
    bool write, fetch, vdc_store;
};

struct bench {
    struct huc6280 *chip;
    long clock;
    struct access *log;
    size_t logged;
    uint8_t memory[1 << 21];
};

// Just out of reset, with only the vectors and the handlers in memory.
struct bench *bench_power_on(void);

// About to run the code at PROGRAM: fast, interrupts disabled, S at $FF, the I/O bank at $0000,
// work RAM at $2000, and bank 0 everywhere else. A HALT follows the code.
struct bench *bench_start(const uint8_t *code, size_t size);

// Physical addresses and memory under the mapping above.
uint32_t physical(uint16_t logical);
uint8_t *bench_at(struct bench *bench, uint16_t logical);
void bench_load(struct bench *bench, uint16_t logical, const uint8_t *code, size_t size);

void bench_run_clocks(struct bench *bench, long clocks);

// Runs until the CPU is about to fetch from the address, and returns that fetch's clock, as for
// a fast cycle.
long bench_run_to(struct bench *bench, uint16_t pc);

// The same, for the next HALT.
long bench_run_to_halt(struct bench *bench);

// The clock of the first logged access to the address.
long bench_clock_of(const struct bench *bench, uint16_t logical);

// The log as a letter for each fast cycle up to now: F fetch, R read, W write, - neither.
const char *bench_cycles(const struct bench *bench);

#endif
