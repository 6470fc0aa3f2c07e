// The console's side of the bus.
#ifndef RONDO_TEST_HOST_H
#define RONDO_TEST_HOST_H

#include <stdbool.h>
#include <stdint.h>

#include "tests/drive/listener.h"
#include "tests/drive/protocol.h"
#include "tests/drive/rig.h"
#include "tests/support/test.h"

// The last command's outcome. Times are in clocks.
extern struct answer {
    int status;
    uint8_t data[256 * DISC_DATA_BYTES];
    int length;
    uint64_t accepted; // C/D fell
    uint64_t sector_offered[256];
    uint64_t status_offered;
} answer;

#define assert_reply(...)                                                                          \
    do {                                                                                           \
        const uint8_t expected[] = {__VA_ARGS__};                                                  \
        assert_int_equal(answer.length, sizeof expected);                                          \
        assert_memory_equal(answer.data, expected, sizeof expected);                               \
    } while (0)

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
