// The lines of `--trace drive`.
#include <stdlib.h>
#include <string.h>

#include "tests/drive/host.h"

static void start_tracing(enum speed speed)
{
    power_up(&on_model, speed, MIXED_DISC);
    rig.tracing = true;
}

static void assert_line(const char *words)
{
    rig_wait(US(50));
    assert_contains(rig.trace, words);
    assert_string_equal(strchr(rig.trace, '\n'), "\n");
    rig.trace[0] = '\0';
}

static void assert_traced(struct cdb cdb, const char *words)
{
    send_command(cdb);
    receive_answer();
    assert_line(words);
}

TEST(each_command_has_one_line_with_its_arguments_reply_and_status)
{
    start_tracing(FAST);
    assert_traced(TEST_UNIT_READY, "TEST UNIT READY -> good");
    assert_traced(READ_TOC(0, 0), "READ TOC track numbers -> 01 06 00 00, good");
    assert_traced(READ_TOC(2, 4), "READ TOC track 4 -> 00 13 25 04, good");
    assert_traced(read_at(TRACK_4, 2), "READ LBA 850, count 2 -> good");
    assert_traced(CDB(0xD8, 0, 0x02, [9] = 0x80), "AUDIO SEARCH track 2, then pause -> good");
    assert_traced(READ_Q, "READ SUBCODE Q -> 02 01 02 01 00 00 00 00 06 50, good");
    assert_traced(CDB(0xD9, 3, 0, 0x08, 0x50, [9] = 0x40),
                  "PLAY to 00:08:50, mode 3 (once) -> good");
    assert_traced(PAUSE, "PAUSE -> good");
    assert_traced(read_at(TRACK_2, 0),
                  "READ LBA 350, count 256 -> check condition, key 3, code $1D: not a data track");
    assert_traced(REQUEST_SENSE, "REQUEST SENSE length 10 -> 70 00 03 00 00 00 00 02 00 1D, good");
    assert_traced(CDB(0xFF), "opcode $FF -> check condition, key 5, code $20: bad command");
}

TEST(a_line_gives_the_start_and_the_duration_even_after_the_clock_has_wrapped)
{
    start_tracing(REAL_TIMES);
    rig_wait(MS(500000));
    assert_int_equal(run(read_at(TRACK_4, 8)), 0);
    double duration = ms_between(answer.accepted, wires.now);
    rig_wait(US(50));
    char *rest = rig.trace + strlen("drive");
    assert_between(strtod(rest, &rest) * 1000 - ms_between(0, answer.accepted), -0.2, 0.2);
    assert_between(strtod(strchr(rest, '(') + 1, NULL) - duration, -0.2, 0.2);
}

TEST(a_command_with_no_status_says_what_became_of_it)
{
    start_tracing(REAL_TIMES);
    send_command(search_to(TRACK_2, THEN_PLAY));
    rig_wait(MS(1));
    pulse_select(0x81);
    assert_line("AUDIO SEARCH LBA 350, then play -> aborted");
    send_command(play_to(TRACK_3, STATUS_AT_END));
    assert_line("PLAY to LBA 500, mode 2 (status at the end) -> playing, and busy meanwhile");
    receive_answer();
    assert_line("end of play -> good");
    pulse_reset();
    assert_line("reset");
}

TEST(nothing_is_written_unless_tracing_is_on)
{
    power_up(&on_model, FAST, MIXED_DISC);
    pulse_reset();
    assert_int_equal(run(PAUSE), 0x2C);
    rig_wait(MS(1));
    assert_string_equal(rig.trace, "");
}
