// Notes what the arithmetic calls give: for every byte, and then for the script's pairs of words.
#include "tests/bios/programs/frame/frame.h"

static uint16_t script[RECORD_BYTES / 2]; // a count, and that many pairs

static void note_every_byte(uint8_t entry)
{
    static uint8_t value;
    do {
        bios_registers.a = value;
        bios_call(entry);
        note(BYTE_PAIR(bios_registers.a, bios_registers.carry));
    } while (++value);
}

static void note_pair(uint8_t entry, const uint16_t *pair)
{
    BIOS_AX = pair[0];
    BIOS_BX = pair[1];
    bios_call(entry);
    note(BIOS_CX);
    note(BIOS_DX);
}

void run_checks(void)
{
    const uint16_t *pair = script + 1;
    cd_read(SCRIPT_RECORD, TO_MEMORY_RECORDS, (uint16_t)script, 1);
    note_every_byte(EX_BINBCD);
    note_every_byte(EX_BCDBIN);
    note_every_byte(MA_SIN);
    note_every_byte(MA_COS);
    note_every_byte(MA_ATNI);
    for (; script[0]; --script[0], pair += 2) {
        note_pair(MA_MUL16U, pair);
        note_pair(MA_MUL16S, pair);
        note_pair(MA_DIV16U, pair);
        note_pair(MA_DIV16S, pair);
    }
}
