#include "tests/drive/host.h"

#define PATIENCE MS(20000)

struct answer answer;

static void wait_for_change(uint64_t since)
{
    if (wires.now >= since + PATIENCE)
        fail_msg("the bus is wedged at $%02X", wires.lines);
    rig_run(since + PATIENCE);
}

double us_until(uint8_t lines)
{
    uint64_t since = wires.now;
    while (wires.lines != lines)
        wait_for_change(since);
    return ms_between(since, wires.now) * 1000;
}

uint8_t wait_for_request_or_free(void)
{
    for (uint64_t since = wires.now; wires.lines != FREE && !(wires.lines & REQ);)
        wait_for_change(since);
    return wires.lines;
}

void pulse_select(uint8_t id)
{
    wires.host_data = id;
    wires.sel = true;
    rig_wait(US(7));
    wires.sel = false;
    rig_wait(1);
}

void pulse_reset(void)
{
    wires.reset = true;
    rig_wait(US(1));
    wires.reset = false;
    rig_wait(1);
}

uint8_t handshake(uint8_t byte)
{
    assert_true(wait_for_request_or_free() & REQ);
    uint8_t offered = wires.drive_data;
    wires.host_data = byte;
    wires.ack = true;
    us_until(wires.lines & ~REQ);
    wires.ack = false;
    rig_wait(1);
    return offered;
}

void drain(int count)
{
    while (count--) {
        assert_int_equal(wait_for_request_or_free(), DATA_IN);
        answer.data[answer.length++] = handshake(0);
    }
}

int send_command(struct cdb cdb)
{
    if (wires.lines != COMMAND)
        pulse_select(0x81);
    us_until(COMMAND);
    int count = 0;
    while (wires.lines == COMMAND) {
        assert_true(count < (int)sizeof cdb.bytes);
        handshake(cdb.bytes[count++]);
        for (uint64_t since = wires.now; wires.lines == (COMMAND & ~REQ);)
            wait_for_change(since);
    }
    answer.accepted = wires.now;
    answer.length = 0;
    return count;
}

int receive_answer(void)
{
    while (wait_for_request_or_free() == DATA_IN) {
        assert_true(answer.length < (int)sizeof answer.data);
        if (answer.length % DISC_DATA_BYTES == 0)
            answer.sector_offered[answer.length / DISC_DATA_BYTES] = wires.now;
        drain(1);
    }
    assert_int_equal(wires.lines, STATUS);
    answer.status_offered = wires.now;
    answer.status = handshake(0);
    assert_int_equal(wait_for_request_or_free(), MESSAGE);
    assert_int_equal(handshake(0), 0);
    assert_int_equal(wait_for_request_or_free(), FREE);
    return answer.status;
}

int sense_code(void)
{
    send_command(REQUEST_SENSE);
    assert_int_equal(receive_answer(), GOOD);
    assert_int_equal(answer.length, 10);
    return answer.data[9];
}

int run(struct cdb cdb)
{
    send_command(cdb);
    if (receive_answer() == GOOD)
        return 0;
    assert_int_equal(answer.status, CHECK_CONDITION);
    int code = sense_code();
    assert_int_not_equal(code, 0);
    return code;
}

void wait_until_ready(void)
{
    enum { NOT_READY = 0x04 };
    for (int tries = 0, code; (code = run(TEST_UNIT_READY)) != 0; tries++) {
        assert_int_equal(code, NOT_READY);
        assert_true(tries < 100);
        rig_wait(MS(50));
    }
}

void power_up(const struct backend *backend, enum speed speed, enum test_disc disc)
{
    rig_start(backend, speed, disc);
    wait_until_ready();
}

static int from_bcd(uint8_t bcd)
{
    return (bcd >> 4) * 10 + (bcd & 0xF);
}

int32_t head_position(void)
{
    assert_int_equal(run(READ_Q), 0);
    const uint8_t *msf = &answer.data[7];
    return (from_bcd(msf[0]) * 60 + from_bcd(msf[1])) * 75 + from_bcd(msf[2]) - 150;
}
