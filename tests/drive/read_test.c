// When READ's sectors come, against captures of a real drive and what games are known to need.
#include "tests/drive/host.h"

static double ms_to_first_sector(int32_t from, int32_t to)
{
    assert_int_equal(run(read_at(from, 1)), 0);
    assert_int_equal(run(read_at(to, 1)), 0);
    assert_sector(answer.data, to);
    return ms_between(answer.accepted, answer.sector_offered[0]);
}

static double ms_between_sectors(int first, int second)
{
    return ms_between(answer.sector_offered[first], answer.sector_offered[second]);
}

TEST(a_count_of_0_reads_256_sectors_at_75_a_second)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    assert_int_equal(run(read_at(0x012345, 0)), 0);
    assert_int_equal(answer.length, 256 * DISC_DATA_BYTES);
    for (int i = 0; i < 256; i++)
        assert_sector(&answer.data[i * DISC_DATA_BYTES], 0x012345 + i);
    assert_between(ms_between_sectors(0, 255), 3399.99, 3400.01);
}

TEST(the_address_has_21_bits)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_int_equal(run(read_at(0xE00000 | TRACK_4, 1)), 0);
    assert_sector(answer.data, TRACK_4);
}

TEST(a_data_tracks_pregap_reads_as_zeros)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_int_equal(run(read_at(TRACK_4 - 1, 2)), 0);
    assert_memory_equal(answer.data, (uint8_t[DISC_DATA_BYTES]){0}, DISC_DATA_BYTES);
    assert_sector(&answer.data[DISC_DATA_BYTES], TRACK_4);
}

TEST(the_very_next_sector_takes_241_ms_to_within_a_frame)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    assert_between(ms_to_first_sector(2, 3), 241 - FRAME_MS, 241 + FRAME_MS);
}

TEST(reading_a_sector_again_takes_up_to_245_ms_and_a_frame)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    assert_between(ms_to_first_sector(0x9DF, 0x9DF), 75, 245 + FRAME_MS);
}

TEST(a_short_seek_shows_80_then_88_then_the_sector)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    send_command(read_at(1, 1));
    assert_int_equal(wires.lines, WORKING);
    assert_between(us_until(AWAITING_DATA) / 1000, 24, 126);
    assert_between(us_until(DATA_IN) / 1000, 50, 190);
}

TEST(a_long_seek_shows_88_only_for_its_last_190_ms)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    send_command(read_at(200000, 1));
    assert_between(us_until(AWAITING_DATA) / 1000, 1000, 2000);
    assert_between(us_until(DATA_IN) / 1000, 50, 190);
}

TEST(a_sector_on_offer_waits_for_the_host)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    send_command(read_at(100, 40));
    us_until(DATA_IN);
    rig_wait(MS(5000));
    assert_int_equal(receive_answer(), GOOD);
    for (int i = 0; i < 40; i++)
        assert_sector(&answer.data[i * DISC_DATA_BYTES], 100 + i);
}

static void read_three_late_by(int32_t lba, double ms)
{
    send_command(read_at(lba, 3));
    us_until(DATA_IN);
    uint64_t offered = wires.now;
    rig_wait(MS(ms));
    assert_int_equal(receive_answer(), GOOD);
    answer.sector_offered[0] = offered;
}

TEST(a_host_that_is_one_sector_behind_loses_no_time)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    read_three_late_by(100, 15);
    assert_between(ms_between_sectors(0, 2), 2 * FRAME_MS - 0.01, 2 * FRAME_MS + 0.01);
}

TEST(a_host_that_is_two_sectors_behind_loses_a_turn_of_the_disc)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    read_three_late_by(100, 30);
    assert_between(ms_between_sectors(0, 2) / FRAME_MS, 2 + 9.99, 2 + 10.01);
    read_three_late_by(300000, 30);
    assert_between(ms_between_sectors(0, 2) / FRAME_MS, 2 + 21.99, 2 + 22.01);
}

TEST(a_fast_drive_has_no_seek_time_and_loses_no_turn)
{
    power_up(&on_model, FAST, FULL_DATA_DISC);
    assert_between(ms_to_first_sector(0, 300000), 0, FRAME_MS + 1);
    read_three_late_by(100, 30);
    assert_between(ms_between_sectors(0, 2), 30, 3 * FRAME_MS + 0.01);
}

TEST(after_15_idle_minutes_the_motor_must_start_again)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    for (int minutes = 14; minutes <= 15; minutes++) {
        rig_wait(MS(minutes * 60000 + 100));
        assert_int_equal(run(read_at(1, 1)), 0);
        double spin_up = ms_between(answer.accepted, answer.sector_offered[0]) - 241;
        assert_between(spin_up, minutes < 15 ? -FRAME_MS : 3000, minutes < 15 ? FRAME_MS : 4000);
    }
}

// F1 Team Simulation needs 133 ms, and Downtown Nekketsu Monogatari 117.
TEST(no_read_is_quicker_than_133_ms)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    for (int distance = -8; distance <= 8; distance++)
        assert_between(ms_to_first_sector(100, 100 + distance), 133, 400);
}

// Double Dragon II cuts its speech if one takes less.
TEST(a_short_seek_takes_at_least_300_ms)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    assert_between(ms_to_first_sector(0xE0C, 0xE0C + 5), 300, 400);
    assert_between(ms_to_first_sector(0xE0C, 0xE0C - 500), 300, 400);
}

// Brandish wants about 320 ms, of a search as of a read.
TEST(a_short_search_takes_about_320_ms)
{
    power_up(&on_model, REAL_TIMES, FULL_AUDIO_DISC);
    assert_int_equal(run(search_to(500, THEN_PAUSE)), 0);
    assert_between(ms_between(answer.accepted, answer.status_offered), 320, 320 + 3 * FRAME_MS);
}

// Super Darius
TEST(a_seek_of_1bae_sectors_takes_at_least_500_ms_anywhere)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    for (int32_t from = 0; from + 0x1BAE < FULL_DISC_SECTORS; from += 20000)
        assert_between(ms_to_first_sector(from, from + 0x1BAE), 500, 700);
}

// Mugen Senshi Valis
TEST(the_seek_from_1608_to_2e3e2_takes_1_55_to_1_73_s)
{
    power_up(&on_model, REAL_TIMES, FULL_DATA_DISC);
    assert_between(ms_to_first_sector(0x1608, 0x2E3E2), 1550, 1730);
}
