// The instructions that the tests' short programs use, as lists of bytes.
#ifndef RONDO_TEST_OPCODES_H
#define RONDO_TEST_OPCODES_H

#define BYTE(value) ((value)&0xFF)
#define WORD(value) BYTE(value), BYTE((value) >> 8)

#define BRK 0x00, 0x00
#define CLC 0x18
#define CLD 0xD8
#define CLI 0x58
#define CSH 0xD4
#define CSL 0x54
#define INX 0xE8
#define INY 0xC8
#define NOP 0xEA
#define PHA 0x48
#define PHP 0x08
#define PHX 0xDA
#define PHY 0x5A
#define PLA 0x68
#define PLP 0x28
#define PLX 0xFA
#define PLY 0x7A
#define RTI 0x40
#define RTS 0x60
#define SEC 0x38
#define SED 0xF8
#define SEI 0x78
#define SET 0xF4
#define SXY 0x02
#define TSX 0xBA
#define TXS 0x9A

#define ADC_VALUE(value) 0x69, BYTE(value)
#define AND_VALUE(value) 0x29, BYTE(value)
#define CMP_VALUE(value) 0xC9, BYTE(value)
#define LDA_VALUE(value) 0xA9, BYTE(value)
#define LDX_VALUE(value) 0xA2, BYTE(value)
#define LDY_VALUE(value) 0xA0, BYTE(value)
#define ORA_VALUE(value) 0x09, BYTE(value)
#define SBC_VALUE(value) 0xE9, BYTE(value)
#define ST0(value) 0x03, BYTE(value)
#define ST1(value) 0x13, BYTE(value)
#define ST2(value) 0x23, BYTE(value)
#define TAM(value) 0x53, BYTE(value)
#define TMA(value) 0x43, BYTE(value)

#define BEQ(offset) 0xF0, BYTE(offset)
#define BNE(offset) 0xD0, BYTE(offset)
#define BRA(offset) 0x80, BYTE(offset)

#define ADC_Y(address) 0x79, WORD(address)
#define DEC(address) 0xCE, WORD(address)
#define INC(address) 0xEE, WORD(address)
#define JMP(address) 0x4C, WORD(address)
#define JSR(address) 0x20, WORD(address)
#define LDA(address) 0xAD, WORD(address)
#define LDA_X(address) 0xBD, WORD(address)
#define LDA_Y(address) 0xB9, WORD(address)
#define LDY(address) 0xAC, WORD(address)
#define STA(address) 0x8D, WORD(address)
#define STA_Y(address) 0x99, WORD(address)
#define STZ(address) 0x9C, WORD(address)
#define TRB(address) 0x1C, WORD(address)
#define TSB(address) 0x0C, WORD(address)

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
