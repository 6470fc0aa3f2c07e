// A read that fails part of the way, with and without a spare copy at the second base.
// The first base puts records 0 and 1 on sound ground and record 2 where the drive fails.
#include "tests/bios/programs/frame/frame.h"

enum { GUARD = 0xEE, SPARE_DATA = 20 };

static uint8_t buffer[4][RECORD_BYTES];

static uint8_t read_four(uint8_t destination, uint16_t address)
{
    memset(buffer, GUARD, sizeof buffer);
    set_record(0);
    in.dh = destination;
    in.bx = address;
    in.al = 4;
    return CALL(CD_READ, R_A);
}

void run_checks(void)
{
    cd_base(CD_AT_BLOCK(DAMAGED_BLOCK - 2), CD_BASE_BOTH);
    CHECK(read_four(TO_MEMORY_RECORDS, (uint16_t)buffer) != 0, true);
    CHECK(BIOS_BYTE(0x227C), AUDIO_TRACK_ERROR);
    CHECK(BYTE_PAIR(buffer[1][0], buffer[2][0]), BYTE_PAIR(0, GUARD));

    cd_base(CD_AT_BLOCK(DATA_RECORD + SPARE_DATA), CD_BASE_SECOND);
    CHECK(read_four(TO_MEMORY_RECORDS, (uint16_t)buffer), 0);
    CHECK(buffer[1][1], 0);
    CHECK_DATA(buffer[2], SPARE_DATA + 2, 2 * RECORD_BYTES);
    CHECK(BIOS_BYTE(0x2273), 1);

    // The next read tries the first base again.
    CHECK(cd_read(0, TO_MEMORY_BYTES, (uint16_t)buffer, 2), 0);
    CHECK(BYTE_PAIR(buffer[0][1], BIOS_BYTE(0x2273)), 0);
}
