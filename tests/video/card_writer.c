#include "tests/video/card_writer.h"

#include <string.h>

#include "gen/pce_regs.h"
#include "tests/support/test.h"

enum opcode {
    AND_IMMEDIATE = 0x29,
    JMP = 0x4C,
    TAM = 0x53,
    SEI = 0x78,
    STA = 0x8D,
    LDX_IMMEDIATE = 0xA2,
    LDA_IMMEDIATE = 0xA9,
    LDA = 0xAD,
    DEX = 0xCA,
    BNE = 0xD0,
    CSH = 0xD4,
    TIA = 0xE3,
    BEQ = 0xF0,
};

enum {
    BANK_BYTES = 0x2000,
    CARD_BANKS = 32,
    CODE_ADDRESS = 0xE000,
    RESET_VECTOR = 0x1FFE,
    DATA_PAGE = 2,
    DELAY_LOOP_CYCLES = 6,
};

static uint8_t card[CARD_BANKS][BANK_BYTES];
static int code_size, loop_address, data_banks;

#define WORD(value) (value) & 0xFF, (value) >> 8
#define EMIT(...) emit((const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})

static void emit(const uint8_t *code, size_t size)
{
    assert_true(code_size + size <= RESET_VECTOR);
    memcpy(&card[0][code_size], code, size);
    code_size += size;
}

void card_begin(void)
{
    memset(card, 0, sizeof card);
    code_size = data_banks = 0;
    card[0][RESET_VECTOR + 1] = CODE_ADDRESS >> 8;
    EMIT(SEI, CSH, LDA_IMMEDIATE, BANK_IO, TAM, 1 << 0);
}

void card_write(int offset, int value)
{
    EMIT(LDA_IMMEDIATE, value, STA, WORD(offset));
}

void card_write_vdc(int vdc, int number, int value)
{
    card_write(vdc + VDC_SELECT, number);
    card_write(vdc + VDC_DATA_LOW, value & 0xFF);
    card_write(vdc + VDC_DATA_HIGH, value >> 8);
}

static void send_words(int port, const uint16_t *words, int count)
{
    int bank = ++data_banks;
    assert_true(bank < CARD_BANKS);
    for (int i = 0; i < count; i++) {
        card[bank][2 * i] = words[i] & 0xFF;
        card[bank][2 * i + 1] = words[i] >> 8;
    }
    EMIT(LDA_IMMEDIATE, bank, TAM, 1 << DATA_PAGE);
    EMIT(TIA, WORD(DATA_PAGE * BANK_BYTES), WORD(port), WORD(2 * count));
}

void card_load_vram(int vdc, const uint16_t words[VRAM_WORDS])
{
    card_write_vdc(vdc, VDC_MAWR, 0);
    card_write(vdc + VDC_SELECT, VDC_VRAM);
    for (int at = 0; at < VRAM_WORDS; at += BANK_BYTES / 2)
        send_words(vdc + VDC_DATA_LOW, words + at, BANK_BYTES / 2);
}

void card_load_colors(const uint16_t colors[COLORS])
{
    card_write(VCE_ADDRESS_LOW, 0);
    card_write(VCE_ADDRESS_HIGH, 0);
    send_words(VCE_COLOR_LOW, colors, COLORS);
}

void card_await_status(int flag)
{
    EMIT(LDA, WORD(VDC_SELECT), AND_IMMEDIATE, flag, BEQ, (uint8_t)-7);
}

void card_delay(int cycles)
{
    EMIT(LDX_IMMEDIATE, cycles / DELAY_LOOP_CYCLES, DEX, BNE, (uint8_t)-3);
}

void card_start_loop(void)
{
    loop_address = CODE_ADDRESS + code_size;
}

const char *card_finish(const char *name)
{
    EMIT(JMP, WORD(loop_address));
    const char *path = scratch_path(name);
    write_file(path, card, (size_t)(1 + data_banks) * BANK_BYTES);
    return path;
}
