// Puts machine code into a 64 KB HuCard. Bank 0 is at $E000 and banks 1-4 at $6000-$DFFF.
#ifndef RONDO_TEST_CARD_BUILDER_H
#define RONDO_TEST_CARD_BUILDER_H

#include "gen/pce_regs.h"
#include "tests/cpu/opcodes.h"
#include "tests/support/test.h"

enum { CARD_BANKS = 8, BANK_BYTES = 0x2000, LOW_CODE = 0x6000, HIGH_CODE = 0xE000 };
enum { VECTOR_IRQ2 = 0xFFF6, VECTOR_IRQ1 = 0xFFF8, VECTOR_TIMER = 0xFFFA };
enum { RESULTS_ADDRESS = 0x3000, RESULTS_IN_RAM = 0x1000 }; // RESULTS, of the cards written in C

struct card {
    uint8_t rom[CARD_BANKS * BANK_BYTES];
    unsigned pc;
};

// Random bytes, and start-up code: fast, the I/O bank at $0000, work RAM at $2000, S at $FF.
// Code that is added next runs next.
struct card *card_new(void);

#define EMIT(card, ...) card_emit(card, CODE(__VA_ARGS__))
void card_emit(struct card *card, const uint8_t *code, size_t size);

// Points the vector at the code that is added next.
void card_set_vector(struct card *card, unsigned vector);

// Writes a scratch file and returns its path.
const char *card_save(const struct card *card, const char *name);

#endif
