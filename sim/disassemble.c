#include "sim/disassemble.h"

#include <stdio.h>

// clang-format off
static const char *const forms[256] = {
    /* 00 */ "BRK",       "ORA (b,X)", "SXY",     "ST0 #b",
    /* 04 */ "TSB b",     "ORA b",     "ASL b",   "RMB0 b",
    /* 08 */ "PHP",       "ORA #b",    "ASL A",   NULL,
    /* 0C */ "TSB w",     "ORA w",     "ASL w",   "BBR0 b,r",
    /* 10 */ "BPL r",     "ORA (b),Y", "ORA (b)", "ST1 #b",
    /* 14 */ "TRB b",     "ORA b,X",   "ASL b,X", "RMB1 b",
    /* 18 */ "CLC",       "ORA w,Y",   "INC A",   NULL,
    /* 1C */ "TRB w",     "ORA w,X",   "ASL w,X", "BBR1 b,r",
    /* 20 */ "JSR w",     "AND (b,X)", "SAX",     "ST2 #b",
    /* 24 */ "BIT b",     "AND b",     "ROL b",   "RMB2 b",
    /* 28 */ "PLP",       "AND #b",    "ROL A",   NULL,
    /* 2C */ "BIT w",     "AND w",     "ROL w",   "BBR2 b,r",
    /* 30 */ "BMI r",     "AND (b),Y", "AND (b)", NULL,
    /* 34 */ "BIT b,X",   "AND b,X",   "ROL b,X", "RMB3 b",
    /* 38 */ "SEC",       "AND w,Y",   "DEC A",   NULL,
    /* 3C */ "BIT w,X",   "AND w,X",   "ROL w,X", "BBR3 b,r",
    /* 40 */ "RTI",       "EOR (b,X)", "SAY",     "TMA #b",
    /* 44 */ "BSR r",     "EOR b",     "LSR b",   "RMB4 b",
    /* 48 */ "PHA",       "EOR #b",    "LSR A",   NULL,
    /* 4C */ "JMP w",     "EOR w",     "LSR w",   "BBR4 b,r",
    /* 50 */ "BVC r",     "EOR (b),Y", "EOR (b)", "TAM #b",
    /* 54 */ "CSL",       "EOR b,X",   "LSR b,X", "RMB5 b",
    /* 58 */ "CLI",       "EOR w,Y",   "PHY",     NULL,
    /* 5C */ NULL,        "EOR w,X",   "LSR w,X", "BBR5 b,r",
    /* 60 */ "RTS",       "ADC (b,X)", "CLA",     NULL,
    /* 64 */ "STZ b",     "ADC b",     "ROR b",   "RMB6 b",
    /* 68 */ "PLA",       "ADC #b",    "ROR A",   NULL,
    /* 6C */ "JMP (w)",   "ADC w",     "ROR w",   "BBR6 b,r",
    /* 70 */ "BVS r",     "ADC (b),Y", "ADC (b)", "TII w,w,w",
    /* 74 */ "STZ b,X",   "ADC b,X",   "ROR b,X", "RMB7 b",
    /* 78 */ "SEI",       "ADC w,Y",   "PLY",     NULL,
    /* 7C */ "JMP (w,X)", "ADC w,X",   "ROR w,X", "BBR7 b,r",
    /* 80 */ "BRA r",     "STA (b,X)", "CLX",     "TST #b,b",
    /* 84 */ "STY b",     "STA b",     "STX b",   "SMB0 b",
    /* 88 */ "DEY",       "BIT #b",    "TXA",     NULL,
    /* 8C */ "STY w",     "STA w",     "STX w",   "BBS0 b,r",
    /* 90 */ "BCC r",     "STA (b),Y", "STA (b)", "TST #b,w",
    /* 94 */ "STY b,X",   "STA b,X",   "STX b,Y", "SMB1 b",
    /* 98 */ "TYA",       "STA w,Y",   "TXS",     NULL,
    /* 9C */ "STZ w",     "STA w,X",   "STZ w,X", "BBS1 b,r",
    /* A0 */ "LDY #b",    "LDA (b,X)", "LDX #b",  "TST #b,b,X",
    /* A4 */ "LDY b",     "LDA b",     "LDX b",   "SMB2 b",
    /* A8 */ "TAY",       "LDA #b",    "TAX",     NULL,
    /* AC */ "LDY w",     "LDA w",     "LDX w",   "BBS2 b,r",
    /* B0 */ "BCS r",     "LDA (b),Y", "LDA (b)", "TST #b,w,X",
    /* B4 */ "LDY b,X",   "LDA b,X",   "LDX b,Y", "SMB3 b",
    /* B8 */ "CLV",       "LDA w,Y",   "TSX",     NULL,
    /* BC */ "LDY w,X",   "LDA w,X",   "LDX w,Y", "BBS3 b,r",
    /* C0 */ "CPY #b",    "CMP (b,X)", "CLY",     "TDD w,w,w",
    /* C4 */ "CPY b",     "CMP b",     "DEC b",   "SMB4 b",
    /* C8 */ "INY",       "CMP #b",    "DEX",     NULL,
    /* CC */ "CPY w",     "CMP w",     "DEC w",   "BBS4 b,r",
    /* D0 */ "BNE r",     "CMP (b),Y", "CMP (b)", "TIN w,w,w",
    /* D4 */ "CSH",       "CMP b,X",   "DEC b,X", "SMB5 b",
    /* D8 */ "CLD",       "CMP w,Y",   "PHX",     NULL,
    /* DC */ NULL,        "CMP w,X",   "DEC w,X", "BBS5 b,r",
    /* E0 */ "CPX #b",    "SBC (b,X)", NULL,      "TIA w,w,w",
    /* E4 */ "CPX b",     "SBC b",     "INC b",   "SMB6 b",
    /* E8 */ "INX",       "SBC #b",    "NOP",     NULL,
    /* EC */ "CPX w",     "SBC w",     "INC w",   "BBS6 b,r",
    /* F0 */ "BEQ r",     "SBC (b),Y", "SBC (b)", "TAI w,w,w",
    /* F4 */ "SET",       "SBC b,X",   "INC b,X", "SMB7 b",
    /* F8 */ "SED",       "SBC w,Y",   "PLX",     NULL,
    /* FC */ NULL,        "SBC w,X",   "INC w,X", "BBS7 b,r",
};
// clang-format on

const char *instruction_form(uint8_t opcode)
{
    return forms[opcode];
}

unsigned instruction_length(uint8_t opcode)
{
    unsigned length = 1;
    for (const char *form = forms[opcode]; form && *form; form++)
        length += *form == 'w' ? 2 : *form == 'b' || *form == 'r';
    return length;
}

void disassemble(const uint8_t *bytes, uint16_t pc, char text[INSTRUCTION_TEXT_SIZE])
{
    const char *form = forms[bytes[0]];
    const uint8_t *operand = bytes + 1;
    if (!form) {
        form = ".BYTE b";
        operand = bytes;
    }
    for (; *form; form++) {
        if (*form == 'b') {
            text += sprintf(text, "$%02X", *operand++);
        } else if (*form == 'w') {
            text += sprintf(text, "$%02X%02X", operand[1], operand[0]);
            operand += 2;
        } else if (*form == 'r') {
            uint16_t target = pc + instruction_length(bytes[0]) + (int8_t)*operand++;
            text += sprintf(text, "$%04X", target);
        } else {
            *text++ = *form;
        }
    }
    *text = '\0';
}
