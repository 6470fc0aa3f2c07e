#include "tests/console/random_code.h"

#include <string.h>

#include "sim/disassemble.h"

enum { ZERO_PAGE = 0x2000, WINDOW = 0x4000, WINDOW_MPR = 2, MARGIN = 0x100, LONGEST_COPY = 40 };

static unsigned random_byte(void)
{
    static const uint8_t corners[] = {0x00, 0x01, 0x0F, 0x7F, 0x80, 0x99, 0xFF};
    return random_below(4) ? random_below(256) : corners[random_below(COUNT_OF(corners))];
}

// In the playground with room for an index or a transfer, or at that offset in MPR2's bank.
static unsigned random_address(void)
{
    unsigned address = PLAYGROUND + MARGIN + random_below(PLAYGROUND_END - PLAYGROUND - 2 * MARGIN);
    return random_below(4) ? address : address - ZERO_PAGE + WINDOW;
}

static bool is(const char *form, const char *mnemonics)
{
    return strstr(mnemonics, format_text("%.3s", form)) != NULL;
}

static void emit_opcode(struct card *card, uint8_t opcode)
{
    if (random_below(8) == 0)
        EMIT(card, SET);
    EMIT(card, opcode);
}

// Each skips or calls an INX, so that a wrong turn shows.
static void emit_jump(struct card *card, uint8_t opcode, const char *form)
{
    unsigned at = card->pc, index = random_byte(), flags = random_byte();
    if (is(form, "BSR"))
        EMIT(card, opcode, 2, BRA(2), INX, RTS);
    else if (is(form, "JSR"))
        EMIT(card, JSR(at + 5), BRA(2), INX, RTS);
    else if (is(form, "RTS"))
        EMIT(card, LDA_VALUE((at + 7) >> 8), PHA, LDA_VALUE(at + 7), PHA, RTS, INX);
    else if (is(form, "RTI"))
        EMIT(card, LDA_VALUE((at + 11) >> 8), PHA, LDA_VALUE(at + 11), PHA, LDA_VALUE(flags), PHA,
             RTI, INX);
    else if (is(form, "BRK"))
        EMIT(card, opcode, INX);
    else if (strstr(form, "(w,X)"))
        EMIT(card, LDX_VALUE(index), opcode, WORD(at + 5 - index), WORD(at + 8), INX);
    else if (strstr(form, "(w)"))
        EMIT(card, opcode, WORD(at + 3), WORD(at + 6), INX);
    else if (is(form, "JMP"))
        EMIT(card, JMP(at + 4), INX);
    else if (is(form, "BBR BBS"))
        EMIT(card, opcode, index, 1, INX);
    else
        EMIT(card, opcode, 1, INX);
}

static void emit_through_pointer(struct card *card, uint8_t opcode, const char *form)
{
    unsigned pointer = random_byte(), address = random_address(), index = 0;
    if (strstr(form, ",X)")) {
        index = random_byte();
        EMIT(card, LDX_VALUE(index));
    }
    EMIT(card, PHA, POKE(ZERO_PAGE + pointer, address),
         POKE(ZERO_PAGE + BYTE(pointer + 1), address >> 8), PLA);
    emit_opcode(card, opcode);
    EMIT(card, BYTE(pointer - index));
}

static void emit_operands(struct card *card, const char *form)
{
    for (; *form; form++) {
        unsigned address = random_address();
        if (*form == 'b')
            EMIT(card, random_byte());
        else if (*form == 'w')
            EMIT(card, WORD(address));
    }
}

// With operands for which the disputed Z flag is clear by either rule; see differences_test.c.
static void emit_bit_change(struct card *card, uint8_t opcode, const char *form)
{
    bool is_long = strchr(form, 'w');
    unsigned address = is_long ? PLAYGROUND + random_byte() : ZERO_PAGE + random_byte();
    unsigned before = random_byte() | 0x03, mask = (random_byte() | 0x01) & ~0x02;
    EMIT(card, POKE(address, before), LDA_VALUE(mask), opcode, BYTE(address));
    if (is_long)
        EMIT(card, address >> 8);
}

static unsigned random_decimal(void)
{
    unsigned number = random_below(100);
    return number / 10 * 16 + number % 10;
}

void emit_decimal_sum(struct card *card)
{
    unsigned left = random_decimal(), right = random_decimal(), index = random_byte();
    EMIT(card, SED, LDX_VALUE(index), POKE(ZERO_PAGE + index, left));
    if (random_below(2))
        EMIT(card, SBC_VALUE(right));
    else if (random_below(2))
        EMIT(card, ADC_VALUE(right));
    else
        EMIT(card, SET, ADC_VALUE(right));
}

void emit_any_instruction(struct card *card)
{
    static const uint8_t pushes[] = {PHA, PHX, PHY, PHP}, pulls[] = {PLA, PLX, PLY, PLP};
    static const uint8_t banks[] = {5, 6, 0x7F, 0x90, BANK_WORK_RAM, BANK_WORK_RAM + 3, 0xFD};
    uint8_t opcode = random_below(256);
    const char *form = instruction_form(opcode);
    unsigned source = random_address(), destination = random_address();
    unsigned length = 1 + random_below(LONGEST_COPY), choice = random_bits();

    // Digits above 9 give other sums in Mednafen.
    if (form && is(form, "ADC SBC"))
        EMIT(card, CLD);

    if (!form) {
        EMIT(card, opcode);
    } else if (strchr(form, 'r') || is(form, "JMP JSR RTS RTI BRK")) {
        emit_jump(card, opcode, form);
    } else if (strchr(form, '(')) {
        emit_through_pointer(card, opcode, form);
    } else if (strstr(form, "w,w,w")) {
        EMIT(card, COPY(opcode, source, destination, length));
    } else if (is(form, "PHA PHX PHY PHP")) {
        EMIT(card, opcode, pulls[choice % 4]);
    } else if (is(form, "PLA PLX PLY PLP")) {
        EMIT(card, pushes[choice % 4], opcode);
    } else if (is(form, "TRB TSB")) {
        emit_bit_change(card, opcode, form);
    } else if (is(form, "TXS")) {
        EMIT(card, TSX, TXS);
    } else if (is(form, "TAM")) {
        EMIT(card, MAP(WINDOW_MPR, banks[choice % COUNT_OF(banks)]));
    } else if (is(form, "TMA")) {
        EMIT(card, TMA(1 << choice % 8));
    } else if (is(form, "ST0 ST1 ST2")) {
        EMIT(card, NOP);
    } else if (is(form, "CSL")) {
        EMIT(card, CSL, INC(source), CSH);
    } else {
        emit_opcode(card, opcode);
        emit_operands(card, form);
    }
}

void emit_palette_access(struct card *card)
{
    unsigned value = random_byte(), mirror = 8 * random_below(128), offset = random_below(8);
    unsigned memory = random_address(), length = 1 + random_below(LONGEST_COPY);
    switch (random_below(4)) {
    case 0:
        EMIT(card, POKE(VCE_ADDRESS_LOW + mirror + offset % 4, value));
        break;
    case 1:
        EMIT(card, LDA(VCE_CONTROL + mirror + offset));
        break;
    case 2:
        EMIT(card, COPY(OPCODE_TIA, memory, VCE_COLOR_LOW, length));
        break;
    default:
        EMIT(card, COPY(OPCODE_TAI, VCE_COLOR_LOW, memory, length));
    }
}

void emit_vram_access(struct card *card)
{
    unsigned address = random_below(VRAM_USED), value = random_bits();
    unsigned memory = random_address(), length = 1 + random_below(LONGEST_COPY);
    unsigned kind = random_below(5);
    if (kind == 0) {
        EMIT(card, SELECT(VDC_CR), ST2(value & 0x18)); // the step of the addresses
        return;
    }
    EMIT(card, SELECT(kind <= 2 ? VDC_MAWR : VDC_MARR), ST1(address), ST2(address >> 8),
         SELECT(VDC_VRAM));
    if (kind == 1)
        EMIT(card, ST1(value), ST2(value >> 8), ST2(value >> 16));
    else if (kind == 2)
        EMIT(card, COPY(OPCODE_TIA, memory, VDC_DATA_LOW, length));
    else if (kind == 3)
        EMIT(card, COPY(OPCODE_TAI, VDC_DATA_LOW, memory, length));
    else
        EMIT(card, LDY(VDC_DATA_LOW), LDA(VDC_DATA_HIGH));
}

// Reads of the mask, and bit 7 of the timer's count, are left out; see differences_test.c.
void emit_on_chip_access(struct card *card)
{
    static const uint16_t reads[] = {IRQ_STATUS, 0x1400, PSG_CONTROL};
    unsigned value = random_byte(), read = reads[random_below(COUNT_OF(reads))];
    switch (random_below(16)) {
    case 0:
        EMIT(card, STZ(TIMER_CONTROL), POKE(TIMER_CONTROL, value | 1));
        break;
    case 1:
        EMIT(card, POKE(TIMER_COUNT, value & 0x81));
        break;
    case 2:
        EMIT(card, POKE(IRQ_MASK, value), LDY(read), STZ(IRQ_MASK));
        break;
    case 3:
        EMIT(card, POKE(0x1401, value));
        break;
    case 4:
        EMIT(card, CLI, STZ(IRQ_STATUS));
        break;
    case 5:
    case 6:
        EMIT(card, PHP, SEI, LDA(TIMER_COUNT + value % 2), AND_VALUE(0x7F), STA(0x1401), PLP);
        break;
    default:
        EMIT(card, LDA(read));
    }
}
