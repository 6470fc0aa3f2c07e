// The bus's phases and the drive's commands, as a program spells them.
#ifndef RONDO_TEST_PROTOCOL_H
#define RONDO_TEST_PROTOCOL_H

#include <stdint.h>

// The lines, as read at $1800.
enum {
    FREE = 0x00,
    REQ = 0x40,
    WORKING = 0x80,
    AWAITING_DATA = 0x88,
    DATA_OUT = 0xC0,
    DATA_IN = 0xC8,
    COMMAND = 0xD0,
    STATUS = 0xD8,
    MESSAGE = 0xF8,
};

enum { GOOD = 0x00, CHECK_CONDITION = 0x02 };
enum { Q_PLAYING = 0, Q_PAUSED = 2, Q_STOPPED = 3 };
enum { THEN_PAUSE, THEN_PLAY };
enum { MUTED, REPEAT, STATUS_AT_END, ONCE, AS_BEFORE };

struct cdb {
    uint8_t bytes[10];
};

#define CDB(...) ((struct cdb){{__VA_ARGS__}})
#define TEST_UNIT_READY CDB(0x00)
#define REQUEST_SENSE CDB(0x03, 0, 0, 0, 10)
#define PAUSE CDB(0xDA)
#define READ_Q CDB(0xDD, 10)
#define READ_TOC(type, track) CDB(0xDE, type, track)

static inline struct cdb read_at(int32_t lba, int count)
{
    return CDB(0x08, lba >> 16, lba >> 8, lba, count);
}

static inline struct cdb search_to(int32_t lba, int mode)
{
    return CDB(0xD8, mode, 0, lba >> 16, lba >> 8, lba);
}

static inline struct cdb play_to(int32_t lba, int mode)
{
    return CDB(0xD9, mode, 0, lba >> 16, lba >> 8, lba);
}

#endif
