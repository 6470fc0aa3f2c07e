// One HuC6280 instruction as text, in ca65's syntax.
#ifndef RONDO_DISASSEMBLE_H
#define RONDO_DISASSEMBLE_H

#include <stdint.h>

enum { LONGEST_INSTRUCTION = 7, INSTRUCTION_TEXT_SIZE = 24 };

// Such as "LDA (b),Y": `b` stands for a byte, `w` for a word and `r` for a branch's target.
// NULL for an undefined opcode.
const char *instruction_form(uint8_t opcode);

// In bytes, with the opcode.
unsigned instruction_length(uint8_t opcode);

// Reads instruction_length(bytes[0]) bytes. `pc` is the opcode's address, for branch targets.
void disassemble(const uint8_t *bytes, uint16_t pc, char text[INSTRUCTION_TEXT_SIZE]);

#endif
