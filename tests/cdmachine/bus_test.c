// The measured bus times, as a program sees them when the helper's core is doing the work.
#include "tests/cdmachine/system.h"

// The program's loop blurs each time by up to this.
enum { POLL_US = 12 };

static void assert_step(uint64_t from, uint64_t to, double least_us, double most_us)
{
    assert_between(ms_between(from, to) * 1000, least_us - POLL_US, most_us + POLL_US);
}

static void assert_read_toc_keeps_its_times(void)
{
    enum { REPLY_BYTES = 4, HANDSHAKE_US = 30 };
    assert_int_equal(run(READ_TOC(2, 4)), GOOD);
    assert_int_equal(answer.length, REPLY_BYTES);
    assert_memory_equal(answer.data, ((uint8_t[]){0x00, 0x22, 0x50, 0x04}), REPLY_BYTES);

    assert_step(answer.posted, time_of(WORKING, 0), 3000, 5000);
    assert_step(time_of(WORKING, 0), time_of(COMMAND, 0), 53 + 16, 53 + 16);
    assert_step(time_of(COMMAND, 9), time_of(WORKING, 1), 45, 60 + HANDSHAKE_US);
    assert_step(time_of(WORKING, 1), time_of(AWAITING_DATA, 0), 175, 290);
    assert_step(time_of(STATUS, 0), time_of(MESSAGE, 0), 41 + 11, 53 + 11 + HANDSHAKE_US);
    assert_step(time_of(MESSAGE, 0), time_of(FREE, 0), 60, 70 + HANDSHAKE_US);
}

TEST(the_firmware_is_quick_enough_for_each_measured_step)
{
    power_up("drive = fast");
    assert_read_toc_keeps_its_times();
}

TEST(the_trace_reaches_the_serial_port_and_delays_no_step)
{
    power_up("drive = fast\ntrace = drive");
    assert_read_toc_keeps_its_times();
    assert_read_toc_keeps_its_times();
    assert_contains(serial_log, "READ TOC track 4 -> 00 22 50 04, good");
}
