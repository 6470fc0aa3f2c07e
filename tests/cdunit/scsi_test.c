// The SCSI registers, their flags and IRQ2. Expected values are the verificator's, and times are
// from bus captures of a real unit.
#include "tests/cdunit/bench.h"

enum {
    BUS_FLAGS = CD_FLAG_DATA | CD_FLAG_STATUS,
    BLIND_READ_CYCLES = 24, // 3.4 us, as captured
};

static const uint8_t check_condition[] = {0x02};

static void offer_and_wait(enum phase phase, const uint8_t *bytes, size_t count)
{
    drive_offer(phase, bytes, count);
    await(CD_BUS, CD_BUS_REQ, CD_BUS_REQ, 2);
}

static uint8_t blind_read(void)
{
    uint8_t data = get(CD_DATA_AUTO_ACK);
    run_cycles(BLIND_READ_CYCLES - 1);
    return data;
}

TEST(the_bus_register_shows_each_phase)
{
    power_on();
    assert_int_equal(get(CD_BUS), 0x00);
    drive_offer(WORKING, NULL, 0);
    assert_int_equal(get(CD_BUS), 0x80);
    drive_offer(DATA_IN, NULL, 0);
    assert_int_equal(get(CD_BUS), 0x88);

    static const uint8_t shown[][2] = {
        {COMMAND, 0xD0}, {DATA_IN, 0xC8}, {STATUS, 0xD8}, {MESSAGE_IN, 0xF8}};
    for (size_t i = 0; i < COUNT_OF(shown); i++) {
        offer_and_wait(shown[i][0], check_condition, 1);
        assert_int_equal(get(CD_BUS), shown[i][1]);
    }
}

TEST(any_write_to_the_bus_register_gives_one_select_pulse_of_6_to_7_us)
{
    power_on();
    for (unsigned value = 0; value < 256; value += 5) {
        put(CD_BUS, value);
        unsigned pulses = unit->scsi_sel_o;
        unsigned width = 0;
        for (unsigned clock = 0; clock < 400; clock++) {
            bool before = unit->scsi_sel_o;
            width += before;
            run_clocks(1);
            pulses += unit->scsi_sel_o && !before;
        }
        assert_int_equal(pulses, 1);
        assert_in_range(width, 6e-6 * MASTER_HZ, 7e-6 * MASTER_HZ);
    }
}

TEST(both_data_registers_show_the_output_latch_unless_the_drive_is_talking)
{
    power_on();
    put(CD_DATA, 0x55);
    put(ADPCM_LATCH_LOW, 0xAA);
    assert_int_equal(get(CD_DATA), 0x55);
    assert_int_equal(get(CD_DATA_AUTO_ACK), 0x55);
    offer_and_wait(COMMAND, check_condition, 1);
    assert_int_equal(get(CD_DATA), 0x55);
    assert_int_equal(unit->scsi_data_o, 0x55);

    static const enum phase talking[] = {DATA_IN, STATUS, MESSAGE_IN};
    for (size_t i = 0; i < COUNT_OF(talking); i++) {
        offer_and_wait(talking[i], check_condition, 1);
        put(CD_DATA, 0x2A);
        assert_int_equal(get(CD_DATA), 0x02);
        assert_int_equal(get(CD_DATA_AUTO_ACK), 0x02);
    }
    drive_offer(BUS_FREE, NULL, 0);
    assert_int_equal(get(CD_DATA), 0x2A);
}

TEST(blind_reads_take_a_whole_sector)
{
    power_on();
    const uint8_t *sector = random_bytes(SECTOR);
    offer_and_wait(DATA_IN, sector, SECTOR);
    for (size_t i = 0; i < SECTOR; i++)
        assert_int_equal(blind_read(), sector[i]);
    assert_int_equal(drive_bytes_left(), 0);
    assert_false(unit->scsi_ack_o);
}

TEST(the_automatic_ack_lasts_1_1_us_and_the_next_byte_is_there_within_2)
{
    power_on();
    offer_and_wait(DATA_IN, (const uint8_t[]){0x11, 0x22}, 2);
    get(CD_DATA_AUTO_ACK);
    assert_true(unit->scsi_ack_o);
    uint64_t start = now - 2; // it rose in the cycle's second clock
    while (unit->scsi_ack_o && us_since(start) < 5)
        run_clocks(1);
    assert_float_equal(us_since(start), 1.1, 0.05);
    run_us(2 - us_since(start));
    assert_int_equal(get(CD_DATA_AUTO_ACK), 0x22);
}

TEST(only_data_in_is_acknowledged_automatically)
{
    power_on();
    put(ADPCM_DMA, ADPCM_DMA_CONTINUOUS);
    static const enum phase others[] = {COMMAND, STATUS, MESSAGE_IN};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        offer_and_wait(others[i], check_condition, 1);
        blind_read();
        assert_int_equal(drive_bytes_left(), 1);
        handshake();
        assert_int_equal(drive_bytes_left(), 0);
    }
}

TEST(a_sector_can_be_taken_by_handshake)
{
    power_on();
    const uint8_t *sector = random_bytes(SECTOR);
    drive_offer(DATA_IN, sector, SECTOR);
    for (size_t i = 0; i < SECTOR; i++)
        assert_int_equal(handshake(), sector[i]);
    assert_int_equal(get(CD_FLAGS) & BUS_FLAGS, 0);
}

// It Came from the Desert depends on this.
TEST(the_data_flag_holds_between_bytes_and_falls_after_each_sector)
{
    power_on();
    for (int sector = 0; sector < 2; sector++) {
        drive_offer(DATA_IN, random_bytes(SECTOR), SECTOR);
        assert_int_equal(get(CD_FLAGS) & BUS_FLAGS, 0);
        await(CD_BUS, CD_BUS_REQ, CD_BUS_REQ, 2);
        for (size_t i = 0; i < SECTOR - 1; i++) {
            get(CD_DATA_AUTO_ACK);
            for (int cycle = 1; cycle < BLIND_READ_CYCLES; cycle++)
                assert_int_equal(get(CD_FLAGS) & BUS_FLAGS, CD_FLAG_DATA);
        }
        blind_read();
        assert_int_equal(get(CD_FLAGS) & BUS_FLAGS, 0);
        run_us(400);
    }
}

TEST(a_short_reply_raises_the_data_flag_and_does_not_shorten_the_next_sector)
{
    power_on();
    offer_and_wait(DATA_IN, random_bytes(4), 4);
    for (int i = 0; i < 4; i++) {
        assert_int_equal(get(CD_FLAGS) & BUS_FLAGS, CD_FLAG_DATA);
        handshake();
    }
    offer_and_wait(STATUS, check_condition, 1);
    assert_int_equal(get(CD_FLAGS) & BUS_FLAGS, CD_FLAG_STATUS);
    handshake();

    offer_and_wait(DATA_IN, random_bytes(SECTOR), SECTOR);
    for (int i = 0; i < SECTOR - 1; i++) {
        get(CD_DATA_AUTO_ACK);
        await(CD_BUS, CD_BUS_REQ, 0, 2);
        assert_int_equal(get(CD_FLAGS) & BUS_FLAGS, CD_FLAG_DATA);
        await(CD_BUS, CD_BUS_REQ, CD_BUS_REQ, 2);
    }
}

TEST(the_status_flag_rises_for_the_status_byte_and_again_for_the_message)
{
    power_on();
    offer_and_wait(COMMAND, check_condition, 1);
    assert_int_equal(get(CD_FLAGS), 0);
    static const enum phase phases[] = {STATUS, MESSAGE_IN};
    for (size_t i = 0; i < COUNT_OF(phases); i++) {
        drive_offer(phases[i], check_condition, 1);
        assert_int_equal(get(CD_FLAGS), 0);
        await(CD_BUS, CD_BUS_REQ, CD_BUS_REQ, 2);
        assert_int_equal(get(CD_FLAGS), CD_FLAG_STATUS);
        assert_int_equal(get(CD_FLAGS), CD_FLAG_STATUS);
        handshake();
        assert_int_equal(get(CD_FLAGS), 0);
    }
}

TEST(the_reset_bit_holds_the_drive_in_reset_and_clears_both_flags)
{
    power_on();
    static const enum phase phases[] = {DATA_IN, STATUS};
    for (size_t i = 0; i < COUNT_OF(phases); i++) {
        offer_and_wait(phases[i], check_condition, 1);
        assert_int_not_equal(get(CD_FLAGS), 0);
        put(CD_DRIVE_RESET, CD_DRIVE_RESET_HOLD);
        assert_int_equal(get(CD_FLAGS), 0);
        run_us(100);
        assert_true(unit->scsi_reset_o);
        assert_int_equal(get(CD_DRIVE_RESET), CD_DRIVE_RESET_HOLD);
        put(CD_DRIVE_RESET, (uint8_t)~CD_DRIVE_RESET_HOLD);
        assert_false(unit->scsi_reset_o);
    }
}

static void raise_flag(uint8_t flag)
{
    if (flag == CD_FLAG_DATA || flag == CD_FLAG_STATUS) {
        offer_and_wait(flag == CD_FLAG_DATA ? DATA_IN : STATUS, check_condition, 1);
    } else if (flag == CD_FLAG_SUBCODE) {
        unit->subcode_valid_i = 1;
        run_sample();
        unit->subcode_valid_i = 0;
    } else {
        put(ADPCM_LATCH_LOW, flag == CD_FLAG_ADPCM_HALF);
        put(ADPCM_CONTROL, ADPCM_LOAD_LENGTH);
        put(ADPCM_CONTROL, 0);
        get(ADPCM_DATA);
        run_cycles(30);
    }
}

TEST(irq2_is_any_standing_flag_with_its_enable_and_reading_the_flags_clears_none)
{
    power_on();
    for (uint8_t flag = CD_FLAG_ADPCM_HALF; flag <= CD_FLAG_DATA; flag <<= 1) {
        drive_offer(BUS_FREE, NULL, 0);
        reset_unit();
        put(CD_IRQ_ENABLE, 0x7F);
        assert_false(unit->irq_o);
        raise_flag(flag);
        assert_true(unit->irq_o);
        for (uint8_t enables = 0; enables < CD_ACK; enables++) {
            put(CD_IRQ_ENABLE, enables);
            assert_int_equal(unit->irq_o, (enables & flag) != 0);
            assert_int_equal(get(CD_FLAGS), flag);
        }
    }
}
