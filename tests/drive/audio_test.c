// CD audio: what sounds, bit for bit, and when.
#include "tests/drive/host.h"

enum { BY_MSF = 0x40, BY_TRACK = 0x80, IMPLIED = 0xC0 };

static void play_from(int32_t lba)
{
    assert_int_equal(run(search_to(lba, THEN_PLAY)), 0);
    while (!heard.sounding)
        rig_wait(MS(1));
}

static void play_through(struct cdb search, struct cdb play)
{
    heard.passage_count = 0;
    assert_int_equal(run(search), 0);
    assert_int_equal(run(play), 0);
    rig_wait(MS(30));
}

static double ms_to_search(int32_t lba, int mode)
{
    assert_int_equal(run(search_to(lba, mode)), 0);
    return ms_between(answer.accepted, answer.status_offered);
}

static int play_state(void)
{
    assert_int_equal(run(READ_Q), 0);
    return answer.data[0];
}

TEST(samples_leave_the_rtl_at_exactly_44100_a_second)
{
    rig_start(&on_rtl, FAST, MIXED_DISC);
    rig_wait(100);
    heard.sample_count = 0;
    rig_wait(236250000 / 100); // 0.11 s
    assert_int_equal(heard.sample_count, 4851);
}

TEST(sound_crosses_a_track_boundary_bit_for_bit_on_the_rtl)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    play_through(search_to(PREGAP_2 - 3, THEN_PAUSE), play_to(TRACK_2 + 3, STATUS_AT_END));
    assert_int_equal(heard.passage_count, 1);
    assert_passage(0, PREGAP_2 - 3, TRACK_2 + 3);
}

TEST(sound_crosses_a_file_boundary_and_emphasis_begins_with_its_track)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    play_through(search_to(TRACK_3 - 3, THEN_PAUSE), play_to(TRACK_3 + 4, STATUS_AT_END));
    assert_passage(0, TRACK_3 - 3, TRACK_3 + 4);
    assert_int_equal(heard.passages[0].emphasised_samples, 4 * SAMPLES_A_SECTOR);
}

TEST(sound_is_intact_while_replies_share_the_stream_ram)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    play_from(TRACK_1);
    for (int i = 0; i < 100; i++) {
        rig_wait(random_below(500));
        assert_int_equal(run(REQUEST_SENSE), 0);
        assert_reply(0x70, 0, 0, 0, 0, 0, 0, 0x02, 0, 0);
    }
    assert_int_equal(heard.passage_count, 1);
}

TEST(an_interrupt_that_misses_its_frame_delays_the_sound_and_loses_none)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    play_from(TRACK_1);
    rig.interrupt_latency = MS(5);
    rig_wait(MS(FRAME_MS));
    rig.interrupt_latency = US(10);
    rig_wait(MS(60));
    assert_int_equal(heard.passage_count, 2);
    assert_passage(0, TRACK_1, heard.passages[1].lba);
    assert_int_equal(heard.passages[1].first_sample, 0);
}

TEST(a_fast_drive_repeats_with_no_gap_on_the_rtl)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    assert_int_equal(run(search_to(TRACK_3 - 2, THEN_PAUSE)), 0);
    send_command(play_to(TRACK_3 + 3, REPEAT));
    rig_wait(MS(35 * FRAME_MS));
    for (int i = 0; i < 6; i++) {
        assert_passage(i, TRACK_3 - 2, TRACK_3 + 3);
        assert_between(heard.passages[i + 1].began - heard.passages[i].ended, 487, 488);
    }
}

TEST(repeat_seeks_back_each_time_and_keeps_the_bus_busy)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    assert_int_equal(run(search_to(TRACK_2, THEN_PAUSE)), 0);
    send_command(play_to(TRACK_3, REPEAT));
    uint64_t until = wires.now + MS(10000);
    rig_run(until);
    assert_true(wires.now >= until);
    for (int i = 0; i < 3; i++) {
        assert_passage(i, TRACK_2, TRACK_3);
        double gap = ms_between(heard.passages[i].ended, heard.passages[i + 1].began);
        assert_between(gap, 334 + 130, 334 + 290);
    }
}

TEST(repeat_outlives_an_abort)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_int_equal(run(search_to(TRACK_2, THEN_PAUSE)), 0);
    send_command(play_to(TRACK_2 + 30, REPEAT));
    assert_int_equal(play_state(), Q_PLAYING);
    rig_wait(MS(2000));
    assert_passage(3, TRACK_2, TRACK_2 + 30);
    assert_int_equal(wires.lines, FREE);
}

TEST(each_address_form_starts_and_ends_on_the_same_sectors)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    const struct cdb pairs[][2] = {
        {search_to(TRACK_2, THEN_PAUSE), play_to(TRACK_3, STATUS_AT_END)},
        {CDB(0xD8, 0, 0x00, 0x06, 0x50, [9] = BY_MSF),
         CDB(0xD9, 2, 0x00, 0x08, 0x50, [9] = BY_MSF)},
        {CDB(0xD8, 0, 0x02, [9] = BY_TRACK), CDB(0xD9, 2, 0x03, [9] = BY_TRACK)},
    };
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        play_through(pairs[i][0], pairs[i][1]);
        assert_int_equal(heard.passage_count, 1);
        assert_passage(0, TRACK_2, TRACK_3);
    }
}

TEST(a_track_past_the_last_and_the_implied_end_both_mean_the_leadout)
{
    power_up(&on_model, FAST, FULL_AUDIO_DISC);
    const struct cdb plays[] = {CDB(0xD9, 2, 0x02, [9] = BY_TRACK), CDB(0xD9, 2, [9] = IMPLIED)};
    for (size_t i = 0; i < COUNT_OF(plays); i++) {
        play_through(search_to(FULL_DISC_SECTORS - 40, THEN_PAUSE), plays[i]);
        assert_passage(0, FULL_DISC_SECTORS - 40, FULL_DISC_SECTORS);
    }
}

TEST(search_and_play_runs_to_the_leadout_and_is_silent_over_data)
{
    power_up(&on_model, FAST, MIXED_DISC);
    play_from(TRACK_3);
    rig_wait(MS((LEADOUT - TRACK_3 + 2) * FRAME_MS));
    assert_int_equal(heard.passage_count, 2);
    assert_passage(0, TRACK_3, PREGAP_4);
    assert_passage(1, TRACK_5, TRACK_6);
    assert_int_equal(play_state(), Q_STOPPED);
    assert_int_equal(answer.data[2], 0xAA);
}

TEST(mode_0_plays_without_sound)
{
    power_up(&on_model, FAST, MIXED_DISC);
    play_through(search_to(TRACK_1, THEN_PAUSE), play_to(TRACK_2, MUTED));
    rig_wait(MS(1000));
    assert_between(head_position(), 75, 80);
    assert_int_equal(heard.passage_count, 0);
}

// A capture has 5127 ms, and the sound's start scatters by 160.
TEST(mode_2_holds_80_until_five_seconds_have_played)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    assert_int_equal(run(search_to(75, THEN_PAUSE)), 0);
    send_command(play_to(75 + 375, STATUS_AT_END));
    assert_int_equal(wires.lines, WORKING);
    rig_run(wires.now + MS(6000));
    assert_between(ms_between(answer.accepted, wires.now), 5127, 5290);
    assert_int_equal(receive_answer(), GOOD);
}

TEST(mode_4_moves_the_end_and_keeps_the_mode)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_int_equal(run(search_to(TRACK_1, THEN_PAUSE)), 0);
    send_command(play_to(TRACK_3, STATUS_AT_END));
    rig_wait(MS(500));
    assert_int_equal(run(play_to(100, AS_BEFORE)), 0);
    assert_between(ms_between(answer.accepted, answer.status_offered), 800, 900);
    rig_wait(MS(30));
    assert_passage(0, TRACK_1, 100);
}

// Princess Maker 2 polls for it.
TEST(play_stops_with_q_on_the_end_address_and_can_go_on_from_there)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    play_through(search_to(10, THEN_PAUSE), play_to(50, ONCE));
    rig_wait(MS(1000));
    assert_int_equal(head_position(), 50);
    assert_int_equal(play_state(), Q_STOPPED);
    assert_int_equal(run(play_to(90, STATUS_AT_END)), 0);
    rig_wait(MS(30));
    assert_passage(0, 10, 50);
    assert_passage(1, 50, 90);
}

TEST(an_end_behind_the_head_finishes_without_a_sound)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    play_through(search_to(100, THEN_PAUSE), play_to(50, STATUS_AT_END));
    play_through(search_to(100, THEN_PAUSE), play_to(50, REPEAT));
    assert_int_equal(heard.passage_count, 0);
}

TEST(play_after_pause_goes_on_from_the_very_next_sample)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    play_from(TRACK_1);
    rig_wait(MS(30));
    assert_int_equal(run(PAUSE), 0);
    uint64_t paused = answer.accepted;
    rig_wait(MS(60));
    assert_between(ms_between(paused, heard.passages[0].ended), 0, 17);
    assert_int_equal(play_state(), Q_PAUSED);
    assert_int_equal(run(play_to(12, STATUS_AT_END)), 0);
    rig_wait(MS(5));
    assert_passage(0, TRACK_1, heard.passages[1].lba);
    assert_passage(1, heard.passages[1].lba, 12);
}

TEST(a_search_for_the_implied_address_stays_where_play_was_paused)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    play_from(TRACK_1);
    assert_int_equal(run(PAUSE), 0);
    rig_wait(MS(100));
    assert_int_equal(run(CDB(0xD8, THEN_PLAY, [9] = IMPLIED)), 0);
    rig_wait(MS(500));
    assert_passage(0, TRACK_1, heard.passages[1].lba);
}

TEST(a_pause_longer_than_the_motors_patience_can_still_be_resumed)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    assert_int_equal(run(search_to(TRACK_2, THEN_PAUSE)), 0);
    rig_wait(MS(16 * 60000));
    assert_int_equal(run(play_to(TRACK_3, STATUS_AT_END)), 0);
    rig_wait(MS(30));
    assert_between(ms_between(answer.accepted, heard.passages[0].began), 3000, 5000);
    assert_passage(0, TRACK_2, TRACK_3);
}

// Last Alert shows up audio that runs on.
TEST(sound_stops_as_soon_as_the_head_is_told_to_move)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    const struct cdb moves[] = {read_at(TRACK_4, 1), search_to(TRACK_5, THEN_PAUSE)};
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        play_from(TRACK_1);
        assert_int_equal(run(moves[i]), 0);
        rig_wait(MS(30));
        assert_int_equal(heard.passage_count, i + 1);
        assert_between(ms_between(answer.accepted, heard.passages[i].ended), -0.03, 0.05);
    }
}

TEST(reset_and_the_lid_stop_the_sound)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    play_from(TRACK_1);
    pulse_reset();
    rig_wait(US(60));
    assert_false(heard.sounding);
    play_from(TRACK_1);
    rig_open_lid();
    rig_wait(MS(30));
    assert_false(heard.sounding);
    assert_int_equal(heard.passage_count, 2);
}

// Brandish needs about 320 ms.
TEST(search_answers_when_the_seek_ends_in_both_modes)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    assert_between(ms_to_search(TRACK_3, THEN_PAUSE), 320, 347);
    assert_between(ms_to_search(TRACK_1, THEN_PLAY), 320, 347);
}

TEST(a_search_for_where_the_head_is_parked_takes_26_ms_to_within_a_frame)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    ms_to_search(TRACK_2, THEN_PAUSE);
    assert_between(ms_to_search(TRACK_2, THEN_PLAY), 26 - FRAME_MS, 26 + FRAME_MS);
}

TEST(a_one_second_skip_during_play_takes_73_to_101_ms)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    play_from(TRACK_1);
    for (int i = 0; i < 5; i++)
        assert_between(ms_to_search(head_position() + 75, THEN_PLAY), 73, 101);
}

TEST(a_search_ends_6_to_8_sectors_before_its_target)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    ms_to_search(TRACK_3, THEN_PAUSE);
    assert_between(TRACK_3 - head_position(), 6, 8);
    ms_to_search(100, THEN_PLAY);
    assert_between(100 - head_position(), 6, 8);
}

TEST(sound_begins_210_ms_after_the_searchs_status_whatever_the_distance)
{
    power_up(&on_model, REAL_TIMES, FULL_AUDIO_DISC);
    bool then_play = false;
    for (int32_t lba = 1; lba < FULL_DISC_SECTORS; lba *= 8) {
        then_play = !then_play;
        ms_to_search(lba, then_play);
        uint64_t status = answer.status_offered;
        heard.passage_count = 0;
        if (!then_play)
            assert_int_equal(run(play_to(FULL_DISC_SECTORS, ONCE)), 0);
        rig_wait(MS(400));
        assert_int_equal(heard.passages[0].lba, lba);
        assert_between(ms_between(status, heard.passages[0].began), 200, 220);
    }
}

TEST(play_sent_during_an_abandoned_search_begins_on_arrival)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    send_command(search_to(TRACK_2, THEN_PAUSE));
    assert_int_equal(run(play_to(TRACK_3, STATUS_AT_END)), 0);
    rig_wait(MS(30));
    assert_passage(0, TRACK_2, TRACK_3);
}

TEST(an_unreadable_audio_sector_is_one_frame_of_silence)
{
    power_up(&on_model, FAST, MIXED_DISC);
    card.bad_lba = 20;
    play_through(search_to(TRACK_1, THEN_PAUSE), play_to(40, STATUS_AT_END));
    assert_passage(0, TRACK_1, 20);
    assert_passage(1, 21, 40);
    assert_between(ms_between(heard.passages[0].ended, heard.passages[1].began), 13.3, 13.4);
}
