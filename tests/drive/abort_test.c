// SEL and RST in each phase, on the RTL. The responses and times are those of a real drive.
#include "tests/drive/host.h"

static void assert_new_command_phase(double least_us, double most_us)
{
    assert_between(us_until(FREE), least_us, most_us);
    assert_between(us_until(WORKING), 16.5, 18);
    assert_between(us_until(COMMAND), 68, 70);
    assert_int_equal(run(READ_TOC(0, 0)), 0);
    assert_reply(0x01, 0x06, 0, 0);
}

static void begin_read(int count)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    send_command(read_at(TRACK_4, count));
    us_until(DATA_IN);
}

static void start_play_with_status_at_end(const struct backend *backend, int32_t end)
{
    power_up(backend, FAST, MIXED_DISC);
    assert_int_equal(run(search_to(TRACK_1, THEN_PAUSE)), 0);
    send_command(play_to(end, STATUS_AT_END));
    rig_wait(MS(30));
    assert_int_equal(wires.lines, WORKING);
}

TEST(select_in_the_command_phase_drops_busy_for_17_us_and_starts_again)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    for (int sent = 0; sent < 4; sent++) {
        pulse_select(0x81);
        us_until(COMMAND);
        for (int i = 0; i < sent; i++)
            handshake(0x08);
        us_until(COMMAND);
        pulse_select(0x81);
        assert_new_command_phase(400, 4000);
    }
}

TEST(select_while_waiting_on_play_opens_a_command_phase_and_the_sound_goes_on)
{
    start_play_with_status_at_end(&on_rtl, TRACK_2);
    pulse_select(0x00);
    assert_new_command_phase(400, 4000);
    assert_true(heard.sounding);
    assert_int_equal(heard.passage_count, 1);
}

TEST(select_during_a_short_reply_needs_no_draining)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    send_command(READ_TOC(0, 0));
    us_until(DATA_IN);
    pulse_select(0x80);
    assert_new_command_phase(400, 4000);
}

TEST(select_with_more_sectors_due_waits_for_the_drain_then_drops_the_rest)
{
    begin_read(4);
    pulse_select(0x81);
    rig_wait(MS(30));
    drain(DISC_DATA_BYTES);
    assert_sector(answer.data, TRACK_4);
    assert_new_command_phase(5000, 5500);
}

TEST(select_on_the_last_sector_ends_with_the_normal_status)
{
    begin_read(2);
    drain(DISC_DATA_BYTES);
    us_until(DATA_IN);
    pulse_select(0x81);
    rig_wait(MS(30));
    assert_int_equal(receive_answer(), GOOD);
    assert_sector(&answer.data[DISC_DATA_BYTES], TRACK_4 + 1);
    rig_wait(MS(20));
    assert_int_equal(wires.lines, FREE);
}

TEST(select_between_sectors_drops_the_rest)
{
    begin_read(4);
    drain(DISC_DATA_BYTES);
    rig_wait(US(100));
    pulse_select(0x81);
    assert_new_command_phase(400, 4000);
}

TEST(select_during_a_seek_cancels_the_read)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    send_command(read_at(TRACK_4, 4));
    rig_wait(MS(20));
    pulse_select(0x81);
    assert_new_command_phase(400, 4000);
    rig_wait(MS(2000));
    assert_int_equal(wires.lines, FREE);
}

TEST(select_in_status_or_message_frees_the_bus_after_3_5_ms)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    for (int taken = 0; taken < 2; taken++) {
        send_command(TEST_UNIT_READY);
        if (taken)
            handshake(0);
        us_until(taken ? MESSAGE : STATUS);
        pulse_select(0xFF);
        assert_between(us_until(FREE), 3400, 3700);
        rig_wait(MS(20));
        assert_int_equal(wires.lines, FREE);
    }
}

TEST(select_just_before_the_bus_is_free_is_answered)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    send_command(TEST_UNIT_READY);
    handshake(0);
    handshake(0);
    rig_wait(US(20));
    pulse_select(0x81);
    assert_between(us_until(FREE), 20, 50);
    assert_between(us_until(COMMAND), 200, 12000);
}

TEST(an_aborted_play_still_raises_its_status_at_the_end)
{
    start_play_with_status_at_end(&on_model, TRACK_1 + 150);
    assert_int_equal(run(CDB(0xFF)), 0x20);
    assert_int_equal(run(READ_Q), 0);
    us_until(STATUS);
    assert_int_equal(receive_answer(), GOOD);
    rig_wait(MS(20));
    assert_passage(0, TRACK_1, TRACK_1 + 150);
}

TEST(an_unrequested_status_waits_for_a_free_bus)
{
    start_play_with_status_at_end(&on_model, TRACK_1 + 20);
    pulse_select(0x81);
    rig_wait(MS(1000));
    assert_int_equal(run(READ_TOC(0, 0)), 0);
    assert_between(us_until(STATUS), 0, 14000);
}

TEST(a_command_that_takes_over_the_head_cancels_the_unrequested_status)
{
    start_play_with_status_at_end(&on_model, TRACK_1 + 20);
    const struct cdb commands[] = {PAUSE, play_to(TRACK_1 + 20, ONCE), read_at(TRACK_4, 1),
                                   search_to(TRACK_2, THEN_PAUSE)};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_int_equal(run(commands[i]), 0);
        rig_wait(MS(1000));
        assert_int_equal(wires.lines, FREE);
        assert_int_equal(run(search_to(TRACK_1, THEN_PAUSE)), 0);
        send_command(play_to(TRACK_1 + 20, STATUS_AT_END));
    }
}

TEST(reset_frees_the_bus_at_once_in_every_phase)
{
    const uint8_t phases[] = {WORKING, COMMAND, DATA_IN, STATUS, MESSAGE};
    power_up(&on_rtl, FAST, MIXED_DISC);
    for (size_t i = 0; i < COUNT_OF(phases); i++) {
        if (phases[i] == WORKING || phases[i] == COMMAND)
            pulse_select(0x81);
        else
            send_command(phases[i] == DATA_IN ? read_at(TRACK_4, 9) : TEST_UNIT_READY);
        if (phases[i] == MESSAGE)
            handshake(0);
        us_until(phases[i]);
        pulse_reset();
        assert_int_equal(wires.lines, FREE);
        rig_wait(MS(30));
        assert_int_equal(wires.lines, FREE);
        assert_int_equal(run(read_at(TRACK_4 + 20, 1)), 0);
        assert_sector(answer.data, TRACK_4 + 20);
    }
}

TEST(select_is_ignored_while_reset_is_held)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    wires.reset = true;
    rig_wait(US(600));
    pulse_select(0x81);
    rig_wait(US(500));
    wires.reset = false;
    rig_wait(MS(20));
    assert_int_equal(wires.lines, FREE);
}
