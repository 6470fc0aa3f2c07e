// A card that stalls or fails, for seconds at a time.
#include "tests/cdmachine/system.h"

TEST(five_seconds_of_sound_and_256_sectors_come_unbroken_despite_100_ms_stalls)
{
    enum { END = 375 };
    power_up("drive = real");
    stall_card(100, 150);
    assert_int_equal(run(search_to(TRACK_1, THEN_PAUSE)), GOOD);
    assert_int_equal(run(play_to(END, STATUS_AT_END)), GOOD);
    wait_ms(20);
    assert_passage(0, TRACK_1, END);

    assert_int_equal(run(read_at(TRACK_4, 0)), GOOD);
    assert_sectors_read(TRACK_4, 256);
    assert_steady_pace(256);
    assert_true(sd_card_counts(machine->card).stalls >= 15);
}

// Three times as long as the read-ahead lasts.
TEST(a_stall_of_a_second_delays_sectors_and_spoils_none)
{
    power_up("drive = fast");
    post(read_at(TRACK_4, 60));
    while (answer.length == 0)
        wait_ms(1);
    stall_card(1000, 1);
    wait_ms(900);
    stall_card(0, 0);
    assert_int_equal(await_status(), GOOD);
    assert_sectors_read(TRACK_4, 60);
    assert_true(ms_between(time_of(DATA_IN, 0), time_of(DATA_IN, 59)) > 59 * FRAME_MS + 500);
}

TEST(a_card_block_that_cannot_be_read_fails_its_sector_with_11_and_no_other)
{
    power_up("drive = fast");
    sd_card_configure(machine->card,
                      &(struct sd_card_options){
                          .first_unreadable_block = card_block_of(card_store, TRACK_4 + 12),
                          .unreadable_blocks = 1,
                      });
    assert_int_equal(run(read_at(TRACK_4 + 10, 4)), CHECK_CONDITION);
    assert_sectors_read(TRACK_4 + 10, 2);
    assert_int_equal(run(REQUEST_SENSE), GOOD);
    assert_int_equal(answer.data[9], 0x11);
    assert_contains(serial_log, "4.bin");

    assert_int_equal(run(read_at(TRACK_4 + 13, 1)), GOOD);
    assert_sectors_read(TRACK_4 + 13, 1);
}
