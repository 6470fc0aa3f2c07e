// CD audio from a fragmented card to the mixer's output, through the real firmware.
#include "tests/cdmachine/system.h"

TEST(sound_crosses_a_track_and_a_file_and_repeats_bit_for_bit_despite_100_ms_stalls)
{
    enum { START = TRACK_2 - 5, END = TRACK_3 + 10 };
    power_up("drive = fast");
    assert_int_equal(run(search_to(START, THEN_PAUSE)), GOOD);
    stall_card(100, 100);
    post(play_to(END, REPEAT));
    wait_ms(3 * (END - START) * FRAME_MS + 50);

    assert_true(sd_card_counts(machine->card).stalls >= 2);
    for (int i = 0; i < 3; i++) {
        assert_passage(i, START, END);
        assert_between(ms_between(heard.passages[i].ended, heard.passages[i + 1].began), 0, 0.05);
    }
}

TEST(sound_returns_after_a_pause_and_stops_when_the_head_moves)
{
    power_up("drive = fast");
    assert_int_equal(run(search_to(TRACK_3, THEN_PLAY)), GOOD);
    wait_ms(50);
    assert_int_equal(run(PAUSE), GOOD);
    wait_ms(50);
    assert_false(heard.sounding);
    int32_t resume = TRACK_3 + heard.passages[0].samples / SAMPLES_A_SECTOR;
    assert_passage(0, TRACK_3, resume);

    assert_int_equal(run(play_to(TRACK_4, ONCE)), GOOD);
    wait_ms(50);
    assert_int_equal(heard.passages[1].lba, resume);
    assert_int_equal(heard.passages[1].first_sample, 0);

    assert_int_equal(run(read_at(TRACK_4, 1)), GOOD);
    assert_int_equal(heard.passage_count, 2);
    assert_between(ms_between(time_of(WORKING, 1), heard.passages[1].ended), 0, 0.3);
}
