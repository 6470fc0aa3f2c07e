// The handshake on the RTL, against times decoded from captures of a real drive's bus.
#include "tests/drive/host.h"

static void open_command_phase(void)
{
    pulse_select(0x81);
    us_until(COMMAND);
}

static double us_to_status(struct cdb cdb)
{
    send_command(cdb);
    double us = us_until(STATUS & ~REQ);
    receive_answer();
    return us;
}

static double us_to_reply(struct cdb cdb)
{
    send_command(cdb);
    double us = us_until(AWAITING_DATA);
    receive_answer();
    return us;
}

TEST(selection_leads_to_the_command_phase_in_the_measured_steps)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    pulse_select(0x81);
    assert_between(us_until(WORKING), 3000, 5000);
    assert_between(us_until(COMMAND & ~REQ), 52.5, 53.5);
    assert_between(us_until(COMMAND), 15.5, 16.5);
}

TEST(selection_works_with_80_81_and_ff_but_not_00)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    pulse_select(0x00);
    rig_wait(MS(20));
    assert_int_equal(wires.lines, FREE);

    const uint8_t ids[] = {0x80, 0x81, 0xFF};
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        pulse_select(ids[i]);
        assert_between(us_until(COMMAND), 200, 12000);
        assert_int_equal(run(TEST_UNIT_READY), 0);
    }
}

TEST(a_second_select_before_busy_changes_nothing)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    pulse_select(0x81);
    rig_wait(US(100));
    open_command_phase();
    rig_wait(MS(10));
    assert_int_equal(wires.lines, COMMAND);
    assert_int_equal(run(TEST_UNIT_READY), 0);
}

TEST(req_falls_within_1_1_us_of_ack_however_short_the_ack)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    open_command_phase();
    wires.host_data = 0x00;
    wires.ack = true;
    rig_wait(3);
    wires.ack = false;
    assert_between(us_until(COMMAND & ~REQ), 0.6 - 0.14, 1.1 - 0.14);
    assert_between(us_until(COMMAND), 100, 115);
}

TEST(the_next_req_waits_for_ack_to_fall)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    open_command_phase();
    handshake(0x00);
    us_until(COMMAND);
    wires.ack = true;
    assert_between(us_until(COMMAND & ~REQ), 0.6, 1.1);
    rig_wait(MS(1));
    assert_int_equal(wires.lines, COMMAND & ~REQ);
    wires.ack = false;
    assert_between(us_until(COMMAND), 51.5, 52.5);
}

TEST(read_toc_keeps_every_measured_time_from_opcode_to_bus_free)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    open_command_phase();
    handshake(0xDE);
    assert_between(us_until(COMMAND), 254, 266);
    for (int i = 1; i < 9; i++) {
        handshake(0);
        assert_between(us_until(COMMAND), 51.5, 52.5);
    }
    handshake(0);
    assert_between(us_until(WORKING), 44, 60);
    assert_between(us_until(AWAITING_DATA), 175, 290);
    assert_between(us_until(DATA_IN), 48.5, 49.5);
    for (int i = 1; i < 4; i++) {
        handshake(0);
        assert_between(us_until(DATA_IN), 43.5, 44.5);
    }
    handshake(0);
    assert_between(us_until(STATUS & ~REQ), 150, 160);
    assert_between(us_until(STATUS), 10.5, 11.5);
    assert_int_equal(handshake(0), GOOD);
    assert_between(us_until(MESSAGE & ~REQ), 41, 53);
    assert_between(us_until(MESSAGE), 10.5, 11.5);
    assert_int_equal(handshake(0), 0x00);
    assert_between(us_until(FREE), 60, 70);
}

TEST(the_firmwares_latency_does_not_show_on_the_bus)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    rig.interrupt_latency = US(1);
    double prompt = us_to_status(TEST_UNIT_READY);
    rig.interrupt_latency = US(40);
    assert_between(us_to_status(TEST_UNIT_READY), prompt, prompt);
}

TEST(each_quick_command_answers_in_its_measured_time)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    assert_between(us_to_status(TEST_UNIT_READY), 130, 190);
    assert_between(us_to_reply(REQUEST_SENSE), 175, 185);
    assert_between(us_to_reply(READ_TOC(2, 4)), 175, 290);
    assert_int_equal(run(search_to(TRACK_1, THEN_PAUSE)), 0);
    assert_between(us_to_status(play_to(TRACK_2, ONCE)), 545, 555);
    assert_between(us_to_status(PAUSE), 195, 205);
}

TEST(opcode_ff_is_refused_after_one_byte_without_cd_falling)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    open_command_phase();
    handshake(0xFF);
    uint64_t sent = wires.now;
    rig_run(sent + MS(10));
    assert_int_equal(wires.lines, STATUS & ~REQ);
    assert_between(ms_between(sent, wires.now), 0.4, 2.8);
    assert_int_equal(receive_answer(), CHECK_CONDITION);
    assert_int_equal(sense_code(), 0x20);
}

TEST(sector_bytes_follow_ack_by_0_8_us_and_status_by_under_a_millisecond)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    send_command(read_at(TRACK_4, 1));
    for (int i = 1; i < DISC_DATA_BYTES; i++) {
        drain(1);
        assert_between(us_until(DATA_IN), 0.7, 0.85);
    }
    drain(1);
    assert_sector(answer.data, TRACK_4);
    assert_between(us_until(STATUS & ~REQ), 400, 900);
}

TEST(a_blind_read_every_2_us_gets_the_whole_sector)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    send_command(read_at(TRACK_4 + 7, 1));
    us_until(DATA_IN);
    for (int i = 0; i < DISC_DATA_BYTES; i++) {
        answer.data[i] = wires.drive_data;
        wires.ack = true;
        rig_wait(US(1.1));
        wires.ack = false;
        rig_wait(US(0.9));
    }
    assert_sector(answer.data, TRACK_4 + 7);
    assert_int_equal(wires.lines, AWAITING_DATA);
}

TEST(sectors_come_every_13_333_ms_with_88_between_them)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    send_command(read_at(TRACK_4, 16));
    us_until(DATA_IN);
    for (int i = 0; i < 15; i++) {
        uint64_t offered = wires.now;
        drain(DISC_DATA_BYTES);
        assert_sector(&answer.data[i * DISC_DATA_BYTES], TRACK_4 + i);
        assert_int_equal(wires.lines, AWAITING_DATA);
        rig_run(offered + MS(20));
        assert_int_equal(wires.lines, DATA_IN);
        assert_between(ms_between(offered, wires.now), 13.332, 13.335);
    }
}
