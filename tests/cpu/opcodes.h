// The instructions that the tests' short programs use, as lists of bytes.
#ifndef RONDO_TEST_OPCODES_H
#define RONDO_TEST_OPCODES_H

#define BYTE(value) ((value)&0xFF)
#define WORD(value) BYTE(value), BYTE((value) >> 8)

#define BRK 0x00, 0x00
#define CLC 0x18
#define CLI 0x58
#define CSH 0xD4
#define CSL 0x54
#define INX 0xE8
#define NOP 0xEA
#define PHA 0x48
#define PHP 0x08
#define PLA 0x68
#define PLP 0x28
#define RTI 0x40
#define RTS 0x60
#define SEC 0x38
#define SED 0xF8
#define SEI 0x78
#define SET 0xF4
#define SXY 0x02
#define TXS 0x9A

#define LDA_VALUE(value) 0xA9, BYTE(value)
#define LDX_VALUE(value) 0xA2, BYTE(value)
#define LDY_VALUE(value) 0xA0, BYTE(value)
#define ORA_VALUE(value) 0x09, BYTE(value)
#define ST0(value) 0x03, BYTE(value)
#define ST1(value) 0x13, BYTE(value)
#define ST2(value) 0x23, BYTE(value)
#define TAM(mask) 0x53, BYTE(mask)
#define TMA(mask) 0x43, BYTE(mask)

#define BRA(offset) 0x80, BYTE(offset)
#define INC(address) 0xEE, WORD(address)
#define JMP(address) 0x4C, WORD(address)
#define JSR(address) 0x20, WORD(address)
#define LDA(address) 0xAD, WORD(address)
#define STA(address) 0x8D, WORD(address)
#define STZ(address) 0x9C, WORD(address)

enum {
    OPCODE_TII = 0x73,
    OPCODE_TDD = 0xC3,
    OPCODE_TIN = 0xD3,
    OPCODE_TIA = 0xE3,
    OPCODE_TAI = 0xF3
};
#define COPY(opcode, source, destination, length)                                                  \
    (opcode), WORD(source), WORD(destination), WORD(length)

#define POKE(address, value) LDA_VALUE(value), STA(address)
#define MAP(mpr, bank) LDA_VALUE(bank), TAM(1 << (mpr))
#define HALT BRA(-2)

// Two arguments: the bytes and their number.
#define CODE(...) (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__})

#endif
