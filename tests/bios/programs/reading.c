// CD_READ and the other calls on the data track.
#include "tests/bios/programs/frame/frame.h"

enum { GUARD = 0xEE, VRAM_AT = 0x4000 };

static uint8_t buffer[2 * RECORD_BYTES + 2];

static uint8_t read(uint16_t record, uint8_t destination, uint16_t address, uint16_t length)
{
    set_record(record);
    in.dh = destination;
    if (destination >= 2 && destination <= 6)
        in.bl = (uint8_t)address;
    else
        in.bx = address;
    if (destination == TO_MEMORY_BYTES || destination == TO_VRAM_BYTES)
        in.ax = length;
    else
        in.al = (uint8_t)length;
    return CALL(CD_READ, R_A);
}

static void check_memory(uint8_t record, uint8_t destination, uint16_t length, uint16_t bytes)
{
    buffer[0] = buffer[1 + bytes] = GUARD;
    CHECK(read(DATA_RECORD + record, destination, (uint16_t)buffer + 1, length), 0);
    CHECK_DATA(buffer + 1, record, bytes);
    CHECK(BYTE_PAIR(buffer[0], buffer[1 + bytes]), BYTE_PAIR(GUARD, GUARD));
}

// The test looks at what these two leave in VRAM and the banks.
static void fill_vram(void)
{
    CHECK(read(DATA_RECORD + 5, TO_VRAM_RECORDS, VRAM_AT, 2), 0);
    CHECK(read(DATA_RECORD + 7, TO_VRAM_BYTES, VRAM_AT + 0x1000, 2048 + 11), 0);
    CHECK(BIOS_BYTE(0x2272), 0);
}

static void fill_banks(void)
{
    uint8_t page;
    allow_window(3);
    CHECK(read(DATA_RECORD + 10, 3, 0x68, 5), 0);
    for (page = 2; page <= 6; page += 2) {
        allow_window(page);
        CHECK(read(DATA_RECORD + 20 + page, page, 0x70 + page, 1), 0);
    }
}

// Every address of the bank is the port's one data register.
static void check_arcade_card(void)
{
    enum {
        PORT = 0x1A00,
        BASE = PORT + 2,
        INCREMENT = PORT + 7,
        CONTROL = PORT + 9,
        STEP_BASE = 0x11
    };
    uint16_t i;
    memset((void *)BASE, 0, 7);
    IO(INCREMENT) = 1;
    IO(CONTROL) = STEP_BASE;
    allow_window(5);
    CHECK(read(DATA_RECORD + 4, 5, 0x40, 1), 0);
    CHECK(BYTE_PAIR(IO(BASE), IO(BASE + 1)), RECORD_BYTES);
    IO(BASE + 1) = 0;
    for (i = 0; i < 300; ++i)
        buffer[i] = IO(PORT);
    CHECK_DATA(buffer, 4, 300);
}

static void check_refusals(void)
{
    buffer[0] = GUARD;
    CHECK(read(TONE_BLOCK + 5, TO_MEMORY_RECORDS, (uint16_t)buffer, 1), AUDIO_TRACK_ERROR);
    CHECK(BIOS_BYTE(0x227C), AUDIO_TRACK_ERROR);
    CHECK_THAT(BIOS_BYTE(0x227B));
    CHECK(read(LEAD_OUT_BLOCK + 100, 5, 0x7F, 1), 0x25);
    CHECK(read(DATA_RECORD, 7, (uint16_t)buffer, 1), 0x22);
    CHECK(read(DATA_RECORD, TO_MEMORY_BYTES, (uint16_t)buffer, 0), 0);
    CHECK(buffer[0], GUARD);
}

static uint8_t ask(uint8_t what, uint8_t track)
{
    buffer[4] = GUARD;
    in.al = what;
    in.ah = track;
    in.bx = (uint16_t)buffer;
    CALL(CD_DINFO, R_A);
    CHECK(buffer[4], GUARD);
    return out.a;
}

#define CHECK_REPLY(bytes) CHECK(memcmp(buffer, bytes, 4), 0)

static void check_contents(void)
{
    CHECK(ask(CD_INFO_TRACKS, 0x55), 0);
    CHECK_REPLY("\x01\x03\0\0");
    CHECK(ask(CD_INFO_LEAD_OUT, 0x55), 0);
    CHECK_REPLY("\x00\x13\x00\0");
    CHECK(ask(CD_INFO_TRACK_TIME, 1), 0);
    CHECK_REPLY("\x00\x02\x00\x04");
    CHECK(ask(CD_INFO_TRACK_BLOCK, 3), 0);
    CHECK_REPLY("\x00\x02\xA3\x00");
    CHECK_THAT(ask(CD_INFO_TRACK_TIME, 0xAB));
    CHECK(ask(4, 1), 0x22);

    memset((void *)0x226A, GUARD, 5);
    CHECK(CALL(CD_CONTNTS, R_A), 0);
    CHECK(memcmp((void *)0x226A, "\x01\x03\x00\x13\x00", 5), 0);
}

static uint32_t set_base(uint8_t which, uint32_t place)
{
    in.bh = place >> 24;
    in.al = place >> 16;
    in.ah = (uint16_t)place >> 8;
    in.bl = (uint8_t)place;
    in.cl = which;
    CHECK(CALL(CD_BASE, R_A | R_AL | R_AH | R_BL), 0);
    return (uint32_t)out.al << 16 | BYTE_PAIR(out.bl, out.ah);
}

#define CHECK_BASES(bytes) CHECK(memcmp((void *)0x2274, bytes, 6), 0)

static void check_bases(void)
{
    CHECK_THAT(set_base(CD_BASE_NEITHER, CD_AT_TIME(0x73, 0x01, 0x74)) == 73 * 4500L - 1);
    CHECK_BASES("\0\0\0\0\0\0");
    CHECK_THAT(set_base(CD_BASE_SECOND, CD_AT_TRACK(2)) == TONE_BLOCK);
    CHECK_BASES("\0\0\0\x00\x02\x58");
    CHECK_THAT(set_base(CD_BASE_FIRST, CD_AT_BLOCK(0xFFFFF0)) == 0xFFFFF0);
    CHECK_BASES("\xFF\xFF\xF0\x00\x02\x58");

    // The sum carries through all three bytes.
    CHECK(read(DATA_RECORD + 0x13, TO_MEMORY_BYTES, (uint16_t)buffer, 8), 0);
    CHECK_DATA(buffer, 3, 8);
    set_base(CD_BASE_BOTH, CD_AT_TRACK(1));
    CHECK_BASES("\0\0\0\0\0\0");
}

static void check_seek_and_reset(void)
{
    struct cd_position position;
    set_record(300);
    CHECK(CALL(CD_SEEK, R_A), 0);
    cd_subq(&position);
    CHECK_WITHIN(BYTE_PAIR(position.on_disc.frame, position.on_disc.second), 0x0565, 0x0610);

    CHECK(CALL(CD_RESET, R_A), 0);
    in.a = CD_STAT_BUSY;
    CHECK(CALL(CD_STAT, R_A), 0);
    do
        in.a = CD_STAT_READY;
    while (CALL(CD_STAT, R_A) == 0x04);
    CHECK(out.a, 0);
    check_memory(9, TO_MEMORY_BYTES, 1, 1);
}

void run_checks(void)
{
    check_memory(0, TO_MEMORY_RECORDS, 2, 2 * RECORD_BYTES);
    check_memory(1, TO_MEMORY_BYTES, 2048 + 257, 2048 + 257);
    check_memory(2, TO_MEMORY_BYTES, 2048, 2048);
    fill_vram();
    fill_banks();
    check_arcade_card();
    check_refusals();
    check_contents();
    check_bases();
    check_seek_and_reset();
}
