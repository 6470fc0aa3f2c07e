// Pieces of random code. Each runs through to its end and leaves the stack as it found it.
#ifndef RONDO_TEST_RANDOM_CODE_H
#define RONDO_TEST_RANDOM_CODE_H

#include "tests/console/card_builder.h"

// The code writes to the zero page, the stack, and here.
enum { PLAYGROUND = 0x2800, PLAYGROUND_END = 0x4000 };

// A copy of the VDC's register number, for interrupt handlers to restore it from.
enum { VDC_SHADOW = 0x2200 };
#define SELECT(vdc_register) LDA_VALUE(vdc_register), STA(VDC_SHADOW), STA(VDC_SELECT)

// The VRAM words that the code starts its accesses in; a long one runs on past them.
enum { VRAM_USED = 0x400, VRAM_REACHED = 0x1000 };

// Any opcode but ST0, ST1 and ST2, which can delay Mednafen's timer; see differences_test.c.
void emit_any_instruction(struct card *card);

void emit_decimal_sum(struct card *card);
void emit_palette_access(struct card *card);
void emit_vram_access(struct card *card);

// Reads and writes the timer, the interrupt controller and the I/O buffer.
void emit_on_chip_access(struct card *card);

#endif
