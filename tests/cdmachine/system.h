// The whole machine, with a program on the console that sends the drive what a test tells it to.
#ifndef RONDO_TEST_SYSTEM_H
#define RONDO_TEST_SYSTEM_H

#include "sim/machine/machine.h"
#include "tests/cdmachine/card.h"
#include "tests/drive/listener.h"
#include "tests/drive/protocol.h"
#include "tests/drive/timing.h"
#include "tests/support/test.h"

enum { MOST_CHANGES = 1024 };

// What the program has seen since the last command was posted. Times are in clocks.
extern struct answer {
    uint64_t posted;
    int status;
    uint8_t data[256 * 2048];
    int length;
    struct change {
        uint64_t time;
        uint8_t lines;
    } changes[MOST_CHANGES];
    int change_count;
} answer;

extern struct machine *machine;
extern struct block_store *card_store;
extern char serial_log[4096];

// Boots with these lines of settings, and waits for the disc. The mixer's output is `heard`.
void power_up(const char *settings);

void stall_card(double ms, uint32_t one_block_in);
void wait_ms(double ms);

void post(struct cdb cdb);

// Returns the status once the bus is free.
int await_status(void);
int run(struct cdb cdb);
int run_by_dma(struct cdb cdb);

// When the lines came to be so for the nth time, from 0.
uint64_t time_of(uint8_t lines, int nth);

void assert_sectors_read(int32_t lba, int count);

// Each sector came 13.33 ms after the last, to within the program's polling.
void assert_steady_pace(int count);

#endif
