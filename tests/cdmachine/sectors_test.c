// Data from a fragmented card to the console, through the real firmware.
#include "tests/cdmachine/system.h"

TEST(sectors_keep_their_pace_despite_100_ms_stalls)
{
    power_up("drive = fast");
    post(read_at(TRACK_4, 60));
    while (answer.length == 0)
        wait_ms(1);
    stall_card(100, 60);
    assert_int_equal(await_status(), GOOD);
    assert_true(sd_card_counts(machine->card).stalls >= 2);
    assert_sectors_read(TRACK_4, 60);
    assert_steady_pace(60);
}

TEST(a_read_from_a_card_that_has_been_pulled_out_fails_with_11)
{
    power_up("drive = fast");
    sd_card_remove(machine->card);
    assert_int_equal(run(read_at(TRACK_4, 2)), CHECK_CONDITION);
    assert_int_equal(answer.length, 0);
    assert_int_equal(run(REQUEST_SENSE), GOOD);
    assert_int_equal(answer.data[9], 0x11);
    wait_ms(10);
    assert_contains(serial_log, "4.bin");
}

// The verificator's "cdd dma timings" allows a tenth either way.
TEST(dma_takes_a_sector_to_adpcm_ram_in_just_under_8_ms_with_its_status)
{
    power_up("drive = fast");
    assert_int_equal(run_by_dma(read_at(TRACK_4 + 13, 2)), GOOD);
    assert_sector(machine->soc->adpcm_ram, TRACK_4 + 13);
    assert_sector(machine->soc->adpcm_ram + 2048, TRACK_4 + 14);
    assert_between(ms_between(time_of(DATA_IN, 1), time_of(STATUS, 0)), 7.5, 8);
}
