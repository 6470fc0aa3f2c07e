// A card that stops answering now and then.
#include "tests/drive/host.h"

static void stall_at_random(double ms, int one_read_in)
{
    card.stall_time = MS(ms);
    card.stall_one_in = one_read_in;
}

static void read_and_check(int32_t lba)
{
    assert_int_equal(run(read_at(lba, 0)), 0);
    for (int i = 0; i < 256; i++)
        assert_sector(&answer.data[i * DISC_DATA_BYTES], lba + i);
}

TEST(ten_minutes_of_audio_never_underrun_with_100_ms_stalls)
{
    enum { END = 10 * 60 * 75 };
    power_up(&on_model, REAL_TIMES, FULL_AUDIO_DISC);
    stall_at_random(100, 150);
    assert_int_equal(run(search_to(0, THEN_PAUSE)), 0);
    assert_int_equal(run(play_to(END, ONCE)), 0);
    rig_wait(MS(601000));
    assert_true(card.stall_count > 250);
    assert_passage(0, 0, END);
}

TEST(three_100_ms_stalls_in_a_row_are_not_heard_on_the_rtl)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    assert_int_equal(run(search_to(TRACK_3 - 30, THEN_PAUSE)), 0);
    stall_at_random(100, 1);
    assert_int_equal(run(play_to(TRACK_3 + 10, ONCE)), 0);
    while (card.stall_count < 3)
        rig_wait(MS(1));
    card.stall_one_in = 0;
    rig_wait(MS(400));
    assert_passage(0, TRACK_3 - 30, TRACK_3 + 10);
}

TEST(sectors_keep_their_pace_with_100_ms_stalls)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    stall_at_random(100, 50);
    for (int round = 0; round < 4; round++) {
        read_and_check(random_below(FULL_DISC_SECTORS - 256));
        for (int i = 1; i < 256; i++)
            assert_between(ms_between(answer.sector_offered[i - 1], answer.sector_offered[i]),
                           13.33, 13.34);
    }
    assert_true(card.stall_count > 10);
}

TEST(a_longer_stall_delays_sectors_and_spoils_none)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    stall_at_random(3000, 30);
    read_and_check(1000);
    assert_true(ms_between(answer.sector_offered[0], answer.sector_offered[255]) > 10000);
}

TEST(a_longer_stall_is_a_gap_in_the_sound_with_no_sample_lost)
{
    power_up(&on_model, REAL_TIMES, FULL_AUDIO_DISC);
    stall_at_random(1000, 100);
    assert_int_equal(run(search_to(0, THEN_PAUSE)), 0);
    assert_int_equal(run(play_to(1000, ONCE)), 0);
    rig_wait(MS(60000));
    assert_true(heard.passage_count > 3);
    int32_t lba = 0;
    for (int i = 0; i < heard.passage_count; i++) {
        int32_t end = i + 1 < heard.passage_count ? heard.passages[i + 1].lba : 1000;
        assert_passage(i, lba, end);
        lba = end;
    }
}

// 250 ms is the longest that an SDHC card may take over a write.
TEST(slow_writes_between_catching_up_disturb_neither_sound_nor_sectors)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    rig.write_time = MS(250);
    assert_int_equal(run(search_to(TRACK_1, THEN_PAUSE)), 0);
    rig.blocks_to_write = 16;
    assert_int_equal(run(play_to(TRACK_3, STATUS_AT_END)), 0);
    rig_wait(MS(30));
    assert_int_equal(rig.blocks_to_write, 0);
    assert_passage(0, TRACK_1, TRACK_3);

    rig.blocks_to_write = 8;
    read_and_check(TRACK_4);
    assert_int_equal(rig.blocks_to_write, 0);
    assert_between(ms_between(answer.sector_offered[0], answer.sector_offered[255]) / 255, 13.33,
                   13.34);
}

TEST(a_fetch_that_ends_after_its_command_was_abandoned_is_dropped)
{
    power_up(&on_model, FAST, MIXED_DISC);
    card.busy_until = wires.now + MS(200);
    send_command(read_at(TRACK_4, 8));
    rig_wait(MS(20));
    assert_int_equal(run(read_at(TRACK_6, 1)), 0);
    assert_sector(answer.data, TRACK_6);
}
