// Replies, and each sub error code of the BIOS manual from its cause.
#include "firmware/drive/address.h"
#include "tests/drive/host.h"

enum { BY_MSF = 0x40, BY_TRACK = 0x80 };

static void assert_refused(struct cdb cdb, int key, int code)
{
    assert_int_equal(run(cdb), code);
    assert_reply(0x70, 0, key, 0, 0, 0, 0, 0x02, 0, code);
}

static int mode_select(const uint8_t *list, int length)
{
    send_command(CDB(0x15, 0, 0, 0, length));
    for (int i = 0; i < length; i++) {
        assert_int_equal(wait_for_request_or_free(), DATA_OUT);
        handshake(list[i]);
    }
    return receive_answer() == GOOD ? 0 : sense_code();
}

TEST(read_toc_gives_four_bytes_of_bcd_for_each_type)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_int_equal(run(READ_TOC(0, 0)), 0);
    assert_reply(0x01, 0x06, 0, 0);
    assert_int_equal(run(READ_TOC(1, 0)), 0);
    assert_reply(0x00, 0x24, 0x05, 0);
    assert_int_equal(run(READ_TOC(2, 1)), 0);
    assert_reply(0x00, 0x02, 0x00, 0x00);
    assert_int_equal(run(READ_TOC(2, 3)), 0);
    assert_reply(0x00, 0x08, 0x50, 0x01);
    assert_int_equal(run(READ_TOC(2, 4)), 0);
    assert_reply(0x00, 0x13, 0x25, 0x04);
    assert_int_equal(run(READ_TOC(2, 0xAA)), 0);
    assert_reply(0x00, 0x24, 0x05, 0);
}

TEST(the_leadout_of_a_full_disc_has_bcd_minutes)
{
    power_up(&on_model, FAST, FULL_DATA_DISC);
    assert_int_equal(run(READ_TOC(1, 0)), 0);
    assert_reply(0x73, 0x02, 0x00, 0);
}

TEST(every_number_under_100_has_its_two_decimal_digits_as_bcd)
{
    for (unsigned value = 0; value < 100; value++)
        assert_string_equal(format_text("%X", address_bcd(value)), format_text("%u", value));
}

TEST(sense_is_cleared_by_reading_it_and_by_the_next_command)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_int_equal(run(PAUSE), 0x2C);
    assert_int_equal(sense_code(), 0);
    assert_reply(0x70, 0, 0, 0, 0, 0, 0, 0x02, 0, 0);

    send_command(PAUSE);
    assert_int_equal(receive_answer(), CHECK_CONDITION);
    assert_int_equal(run(TEST_UNIT_READY), 0);
    assert_int_equal(sense_code(), 0);
}

TEST(sense_is_never_longer_than_10_bytes_or_than_asked)
{
    power_up(&on_model, FAST, MIXED_DISC);
    const int asked[] = {18, 3, 0}, given[] = {10, 3, 4};
    for (size_t i = 0; i < COUNT_OF(asked); i++) {
        assert_int_equal(run(CDB(0x03, 0, 0, 0, asked[i])), 0);
        assert_int_equal(answer.length, given[i]);
    }
}

TEST(the_first_command_after_reset_starts_3_to_4_seconds_of_04)
{
    rig_start(&on_model, REAL_TIMES, MIXED_DISC);
    for (int round = 0; round < 2; round++) {
        rig_wait(MS(5000));
        assert_refused(TEST_UNIT_READY, 2, 0x04);
        rig_wait(MS(3510));
        assert_refused(READ_TOC(0, 0), 2, 0x04);
        rig_wait(MS(450));
        assert_int_equal(run(TEST_UNIT_READY), 0);
        pulse_reset();
    }
}

TEST(a_fast_drive_is_ready_at_once)
{
    rig_start(&on_model, FAST, MIXED_DISC);
    assert_int_equal(run(read_at(TRACK_4, 1)), 0);
}

TEST(an_open_lid_gives_0d_and_an_empty_drive_0b)
{
    const struct cdb commands[] = {
        TEST_UNIT_READY,
        read_at(TRACK_4, 1),
        search_to(TRACK_1, THEN_PLAY),
        play_to(TRACK_2, ONCE),
        PAUSE,
        READ_Q,
        READ_TOC(0, 0),
    };
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    rig_open_lid();
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        assert_refused(commands[i], 2, 0x0D);
    rig_close_lid_on_nothing();
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        assert_refused(commands[i], 2, 0x0B);
}

TEST(a_new_disc_spins_up_and_shows_its_own_contents)
{
    power_up(&on_model, REAL_TIMES, FULL_AUDIO_DISC);
    assert_int_equal(run(search_to(TRACK_4, THEN_PAUSE)), 0);
    rig_open_lid();
    rig_close_lid(MIXED_DISC);
    assert_refused(TEST_UNIT_READY, 2, 0x04);
    wait_until_ready();
    assert_int_equal(run(READ_TOC(0, 0)), 0);
    assert_reply(0x01, 0x06, 0, 0);
    assert_int_equal(run(read_at(TRACK_4, 1)), 0);
    assert_sector(answer.data, TRACK_4);
}

TEST(opening_the_lid_fails_the_command_in_progress_with_0d)
{
    const struct cdb commands[] = {read_at(TRACK_4, 9), search_to(TRACK_5, THEN_PLAY),
                                   play_to(TRACK_2, REPEAT), play_to(TRACK_2, STATUS_AT_END),
                                   READ_Q};
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_int_equal(run(search_to(TRACK_1, THEN_PAUSE)), 0);
        send_command(commands[i]);
        rig_wait(US(100));
        rig_open_lid();
        assert_int_equal(receive_answer(), CHECK_CONDITION);
        assert_int_equal(sense_code(), 0x0D);
        rig_close_lid(MIXED_DISC);
        wait_until_ready();
    }
}

TEST(a_sector_on_offer_outlasts_the_lid)
{
    power_up(&on_model, FAST, MIXED_DISC);
    send_command(read_at(TRACK_4, 9));
    drain(100);
    rig_open_lid();
    rig_wait(MS(100));
    assert_int_equal(receive_answer(), CHECK_CONDITION);
    assert_int_equal(answer.length, DISC_DATA_BYTES);
    assert_sector(answer.data, TRACK_4);
    assert_int_equal(sense_code(), 0x0D);
}

static void assert_read_breaks_off(int32_t lba, int good_sectors, int code)
{
    send_command(read_at(lba, good_sectors + 5));
    assert_int_equal(receive_answer(), CHECK_CONDITION);
    assert_int_equal(answer.length, good_sectors * DISC_DATA_BYTES);
    for (int i = 0; i < good_sectors; i++)
        assert_sector(&answer.data[i * DISC_DATA_BYTES], lba + i);
    assert_int_equal(sense_code(), code);
}

TEST(an_unreadable_card_sector_fails_with_11_and_the_log_names_the_file)
{
    power_up(&on_model, FAST, MIXED_DISC);
    card.bad_lba = TRACK_4 + 3;
    assert_read_breaks_off(TRACK_4, 3, 0x11);
    assert_int_equal(answer.data[2], 3);
    assert_contains(rig.trace, "4.iso");
    assert_read_breaks_off(TRACK_4 + 3, 0, 0x11);
    assert_int_equal(run(read_at(TRACK_4 + 4, 1)), 0);
}

TEST(a_card_that_is_silent_for_ten_seconds_fails_the_seek_with_15)
{
    const struct cdb commands[] = {read_at(TRACK_4, 1), search_to(TRACK_2, THEN_PLAY)};
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        card.busy_until = wires.now + MS(12000);
        assert_refused(commands[i], 3, 0x15);
        assert_int_equal(run(commands[i]), 0);
    }
}

TEST(a_read_that_runs_into_audio_fails_with_16)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_read_breaks_off(PREGAP_5 - 2, 2, 0x16);
}

TEST(search_or_play_in_a_data_track_fails_with_1c)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_refused(search_to(TRACK_4, THEN_PLAY), 3, 0x1C);
    assert_int_equal(run(read_at(TRACK_4, 1)), 0);
    assert_refused(play_to(LEADOUT, ONCE), 3, 0x1C);
}

TEST(read_of_an_audio_track_fails_with_1d)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_refused(read_at(TRACK_2, 1), 3, 0x1D);
    assert_refused(read_at(PREGAP_5, 1), 3, 0x1D);
}

TEST(every_other_opcode_fails_with_20_after_its_groups_length)
{
    const int lengths[] = {6, 10, 10, 1, 1, 1, 10, 1};
    const bool known[256] = {[0x00] = 1, [0x03] = 1, [0x08] = 1, [0x15] = 1, [0xD8] = 1,
                             [0xD9] = 1, [0xDA] = 1, [0xDD] = 1, [0xDE] = 1};
    power_up(&on_model, FAST, MIXED_DISC);
    for (int opcode = 0; opcode < 256; opcode++) {
        if (known[opcode])
            continue;
        assert_int_equal(send_command(CDB(opcode)), lengths[opcode >> 5]);
        assert_int_equal(receive_answer(), CHECK_CONDITION);
        assert_int_equal(sense_code(), 0x20);
        assert_int_equal(answer.data[2], 5);
    }
}

TEST(an_address_that_is_not_bcd_fails_with_21)
{
    power_up(&on_model, FAST, MIXED_DISC);
    for (int opcode = 0xD8; opcode <= 0xD9; opcode++) {
        assert_refused(CDB(opcode, 0, 0x0A, 0x02, 0x00, [9] = BY_MSF), 5, 0x21);
        assert_refused(CDB(opcode, 0, 0xA0, 0x02, 0x00, [9] = BY_MSF), 5, 0x21);
        assert_refused(CDB(opcode, 0, 0x00, 0x60, 0x00, [9] = BY_MSF), 5, 0x21);
        assert_refused(CDB(opcode, 0, 0x00, 0x02, 0x75, [9] = BY_MSF), 5, 0x21);
        assert_refused(CDB(opcode, 0, 0x0B, [9] = BY_TRACK), 5, 0x21);
    }
    assert_refused(READ_TOC(2, 0x1F), 5, 0x21);
}

TEST(an_unknown_mode_type_or_track_fails_with_22)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_refused(play_to(TRACK_2, 5), 5, 0x22);
    assert_refused(READ_TOC(3, 1), 5, 0x22);
    assert_refused(READ_TOC(2, 7), 5, 0x22);
}

TEST(an_address_past_the_disc_fails_with_25_without_a_seek)
{
    const struct cdb commands[] = {read_at(LEADOUT, 1), read_at(0x1FFFFF, 0),
                                   search_to(LEADOUT, THEN_PLAY), play_to(LEADOUT + 1, ONCE),
                                   CDB(0xD8, 0, 0x07, [9] = BY_TRACK)};
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        send_command(commands[i]);
        assert_between(us_until(STATUS), 100, 1000);
        assert_int_equal(receive_answer(), CHECK_CONDITION);
        assert_int_equal(sense_code(), 0x25);
        assert_int_equal(answer.data[2], 5);
    }
    assert_read_breaks_off(LEADOUT - 2, 2, 0x25);
}

TEST(mode_select_takes_a_well_formed_list_and_fails_another_with_2a)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    uint8_t list[20] = {0, 0, 0, 8, [10] = 8};
    assert_int_equal(mode_select(list, 0), 0);
    assert_int_equal(mode_select(list, 20), 0);
    assert_int_equal(mode_select(list, 11), 0x2A);
    assert_int_equal(mode_select(list, 3), 0x2A);
    list[0] = 1;
    assert_int_equal(mode_select(list, 12), 0x2A);
}

TEST(pause_with_nothing_playing_fails_with_2c)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_refused(PAUSE, 5, 0x2C);
    assert_int_equal(run(search_to(TRACK_1, THEN_PLAY)), 0);
    assert_int_equal(run(PAUSE), 0);
    assert_int_equal(run(PAUSE), 0);
}
