// The whole machine with the real firmware, seen from outside: its serial port, pad, screen, LEDs
// and card. The BIOS is cards/subject.c.
#ifndef RONDO_TEST_HELPER_BENCH_H
#define RONDO_TEST_HELPER_BENCH_H

#include "sim/card/volume.h"
#include "sim/machine/machine.h"
#include "sim/run/input.h"
#include "tests/helper/subject.h"
#include "tests/support/process.h"

#define SUBJECT "build/tests/helper/cards/subject.pce"
#define HUCARD_ON_CARD "/games/Game.pce"
#define PLAY_HUCARD "image = " HUCARD_ON_CARD

extern struct machine *machine;
extern char serial_text[1 << 16]; // without carriage returns

// A card with the subject at HUCARD_ON_CARD.
struct volume *usual_volume(void);
void add_text(struct volume *volume, const char *path, const char *text);

// A disc whose one audio track counts its samples, from 1 on the left.
void add_disc(struct volume *volume, const char *name, int sectors);

// Builds the machine, ready for its first clock. `settings` are the loader's.
void assemble(struct block_store *store, const char *settings);

// The same, and runs until the subject has started and the helper is idle.
void power_on(struct block_store *store, const char *settings);
void power_on_usual(void);

void run_ms(double milliseconds);

// Until the helper has nothing left to do.
void settle(void);

void run_frames(int count);
void run_until_said(const char *text);
void forget_serial_text(void);

// Puts the helper's clock forward, which spares a test the wait.
void skip_ms(double milliseconds);

void press(int button);
void press_times(int button, int count);

// Of the subject that has just been started.
uint8_t rom_byte(void);

// Has the subject carry out the order.
void order(int what, uint8_t value);

// Returns the drive's status. The bytes go on with zeros.
int drive_command(const char *bytes, size_t count);

// A command to the monitor, and its answer.
void type(const char *text);
const char *monitor(const char *format, ...) __attribute__((format(printf, 1, 2)));

struct registers {
    int a;
    uint32_t bc, de, hl;
};

// An ecall, by way of the monitor.
struct registers call(uint32_t bc, uint32_t de, uint32_t hl);
struct registers registers_in(const char *answer);
struct registers must_call(uint32_t bc, uint32_t de, uint32_t hl);

// Memory that the tests may use: the user's bank, which is the active one at first.
enum { USER_BANK = 0xC8, USER_ADDRESS = 0x240000 };
uint8_t *user_memory(void);

// Puts RISC-V instructions there, and returns their address.
uint32_t place_code(size_t offset, const uint32_t *words, size_t count);
#define PLACE_CODE(offset, ...)                                                                    \
    place_code(offset, (const uint32_t[]){__VA_ARGS__}, COUNT_OF(((const uint32_t[]){__VA_ARGS__})))

// What mtools does with a copy of the card; "::" is the card.
struct outcome mtools(struct block_store *store, const char *tool, const char *path);

#endif
