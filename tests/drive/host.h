// The console's side of the bus.
#ifndef RONDO_TEST_HOST_H
#define RONDO_TEST_HOST_H

#include <stdbool.h>
#include <stdint.h>

#include "tests/drive/listener.h"
#include "tests/drive/rig.h"
#include "tests/support/test.h"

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

#define FRAME_MS (1000.0 / 75)

struct cdb {
    uint8_t bytes[10];
};

#define CDB(...) ((struct cdb){{__VA_ARGS__}})
#define TEST_UNIT_READY CDB(0x00)
#define REQUEST_SENSE CDB(0x03, 0, 0, 0, 10)
#define PAUSE CDB(0xDA)
#define READ_Q CDB(0xDD, 10)
#define READ_TOC(type, track) CDB(0xDE, type, track)

struct cdb read_at(int32_t lba, int count);
struct cdb search_to(int32_t lba, int mode);
struct cdb play_to(int32_t lba, int mode);

// The last command's outcome. Times are in clocks.
extern struct answer {
    int status;
    uint8_t data[256 * DISC_DATA_BYTES];
    int length;
    uint64_t accepted; // C/D fell
    uint64_t sector_offered[256];
    uint64_t status_offered;
} answer;

#define assert_between(value, least, most)                                                         \
    host_assert_between(value, least, most, #value, __FILE__, __LINE__)
void host_assert_between(double value, double least, double most, const char *text,
                         const char *file, int line);
#define assert_reply(...)                                                                          \
    do {                                                                                           \
        const uint8_t expected[] = {__VA_ARGS__};                                                  \
        assert_int_equal(answer.length, sizeof expected);                                          \
        assert_memory_equal(answer.data, expected, sizeof expected);                               \
    } while (0)

double ms_between(uint64_t earlier, uint64_t later);

// Each wait fails the test if the bus is wedged.
double us_until(uint8_t lines);
uint8_t wait_for_request_or_free(void);

void pulse_select(uint8_t id);
void pulse_reset(void);

// One REQ and ACK; returns the drive's byte.
uint8_t handshake(uint8_t byte);
void drain(int count);

// Sends as many bytes as the drive asks for, selecting it unless it is in the command phase.
int send_command(struct cdb cdb);

// Takes all that the drive has to say, and returns the status.
int receive_answer(void);

// Both, and on a failure REQUEST SENSE too. Returns the sub error code.
int run(struct cdb cdb);
int sense_code(void);

// Starts the rig and waits for the disc to be ready.
void power_up(const struct backend *backend, enum speed speed, enum test_disc disc);
void wait_until_ready(void);

// READ SUBCODE Q's absolute time as an LBA.
int32_t head_position(void);

#endif
