// Seeded random commands, cut short by aborts, resets and the lid. The drive must never wedge the
// bus, send a wrong byte or play a wrong sample.
#include "tests/drive/host.h"

static struct {
    int commands, aborts, resets, sectors, passages;
    int codes[256];
} seen;

static bool one_in(int count)
{
    return random_below(count) == 0;
}

static uint8_t to_bcd(int value)
{
    return value / 10 << 4 | value % 10;
}

static int32_t random_lba(void)
{
    const int32_t edges[] = {TRACK_1 + 4, PREGAP_2, TRACK_3, PREGAP_4, TRACK_4,
                             PREGAP_5,    TRACK_5,  TRACK_6, LEADOUT};
    if (one_in(2))
        return random_below(LEADOUT + 50);
    return edges[random_below(COUNT_OF(edges))] + random_below(8) - 4;
}

static struct cdb random_audio_command(uint8_t opcode, int mode)
{
    int32_t lba = random_lba(), frames = lba + 150;
    switch (random_below(7) / 2) {
    case 0:
        return CDB(opcode, mode, 0, 0, lba >> 8, lba);
    case 1:
        return CDB(opcode, mode, 0, to_bcd(frames / 75), to_bcd(frames % 75), [9] = 0x40);
    case 2:
        return CDB(opcode, mode, random_below(8), [9] = 0x80);
    default:
        return CDB(opcode, mode, [9] = 0xC0);
    }
}

static struct cdb random_command(void)
{
    const struct cdb commands[] = {
        TEST_UNIT_READY,
        REQUEST_SENSE,
        read_at(random_lba(), 1 + random_below(3)),
        CDB(0x15, 0, 0, 0, random_below(16)),
        random_audio_command(0xD8, random_below(2)),
        random_audio_command(0xD8, THEN_PLAY),
        random_audio_command(0xD9, random_below(6)),
        PAUSE,
        READ_Q,
        READ_TOC(random_below(4), random_below(8)),
        CDB(random_bits()),
    };
    struct cdb cdb = commands[random_below(COUNT_OF(commands))];
    for (int spoilt = one_in(5) ? 1 + random_below(9) : 0; spoilt > 0; spoilt--)
        cdb.bytes[1 + random_below(9)] = random_bits();
    return cdb;
}

// False if the drive stays silent for that long, as it may during a seek or a play.
static bool request_within(uint64_t clocks)
{
    for (uint64_t until = wires.now + clocks; !(wires.lines & REQ) && wires.now < until;)
        rig_run(until);
    return wires.lines & REQ;
}

// What a careful program does: select, and drain what is offered, until commands are taken.
static void acquire_bus(void)
{
    enum { MOST_TRIES = 4 }; // the last sector, its status, the end of a play, and a free bus
    for (int tries = 0; tries < MOST_TRIES; tries++) {
        pulse_select(0x81);
        rig_wait(US(50));
        while (request_within(MS(12)) && wires.lines == DATA_IN)
            handshake(0);
        if (wires.lines == COMMAND)
            return;
    }
    fail_msg("after %d commands the bus is wedged at $%02X", seen.commands, wires.lines);
}

static void check_data_byte(struct cdb cdb, int place, uint8_t byte)
{
    if (cdb.bytes[0] != 0x08) {
        assert_true(place < 10);
        answer.data[place] = byte;
        return;
    }
    int32_t lba = (cdb.bytes[1] & 0x1F) << 16 | cdb.bytes[2] << 8 | cdb.bytes[3];
    lba += place / DISC_DATA_BYTES;
    place %= DISC_DATA_BYTES;
    assert_true((lba >= PREGAP_4 && lba < PREGAP_5) || (lba >= TRACK_6 && lba < LEADOUT));
    uint8_t expected = lba < TRACK_4 ? 0 : disc_word(lba, place / 4) >> place % 4 * 8;
    assert_int_equal(byte, expected);
    seen.sectors += place == DISC_DATA_BYTES - 1;
}

// Returns the status, or -1 if the host gave up first.
static int exchange(struct cdb cdb, int most_bytes, uint64_t patience)
{
    int sent = 0, received = 0, status = -1;
    for (; most_bytes > 0 && request_within(patience); most_bytes--) {
        uint8_t phase = wires.lines;
        if (phase == COMMAND) {
            assert_true(sent < (int)sizeof cdb.bytes);
            handshake(cdb.bytes[sent++]);
        } else if (phase == DATA_OUT) {
            handshake(one_in(2) ? 0 : random_bits());
        } else if (phase == DATA_IN) {
            check_data_byte(cdb, received++, handshake(0));
        } else if (phase == STATUS) {
            status = handshake(0);
            assert_true(status == GOOD || status == CHECK_CONDITION);
        } else {
            assert_int_equal(phase, MESSAGE);
            assert_int_equal(handshake(0), 0);
            assert_between(us_until(FREE), 60, 70);
            if (cdb.bytes[0] == 0x08 && status == GOOD)
                assert_int_equal(received, cdb.bytes[4] * DISC_DATA_BYTES);
            return status;
        }
    }
    seen.aborts++;
    return -1;
}

static void check_sense(void)
{
    acquire_bus();
    assert_int_equal(exchange(REQUEST_SENSE, 100, MS(1)), GOOD);
    assert_int_not_equal(answer.data[9], 0);
    seen.codes[answer.data[9]]++;
}

// A wrong sample would begin a passage that is not at the start of an audio sector.
static void check_sound(void)
{
    if (heard.sounding && heard.passage_count < MOST_PASSAGES / 2)
        return;
    int finished = heard.passage_count - heard.sounding;
    for (int i = 0; i < finished; i++) {
        int32_t lba = heard.passages[i].lba;
        assert_int_equal(heard.passages[i].first_sample, 0);
        assert_true((lba >= 0 && lba < PREGAP_4) || (lba >= TRACK_5 && lba < TRACK_6));
    }
    if (heard.sounding)
        heard.passages[0] = heard.passages[finished];
    heard.passage_count = heard.sounding;
    seen.passages += finished;
}

static void disturb(void)
{
    if (one_in(100)) {
        pulse_reset();
        seen.resets++;
    }
    if (one_in(300)) {
        rig_open_lid();
        if (one_in(2))
            rig_close_lid_on_nothing();
    } else if (one_in(8) && !rig_has_disc()) {
        card.bad_lba = -1;
        rig_close_lid(MIXED_DISC);
    }
    if (one_in(50))
        card.bad_lba = random_lba();
    rig.interrupt_latency = 1 + random_below(US(40));
}

// The longest wait is in clocks.
static void run_at_random(int commands, uint64_t longest_wait)
{
    card.stall_time = longest_wait / 4;
    card.stall_one_in = 200;
    for (; seen.commands < commands; seen.commands++) {
        acquire_bus();
        int most_bytes = one_in(4) ? random_below(one_in(2) ? 16 : 5000) : 4 * DISC_DATA_BYTES;
        uint64_t patience = MS(1) + random_below(one_in(4) ? MS(15) : longest_wait);
        if (exchange(random_command(), most_bytes, patience) == CHECK_CONDITION && one_in(2))
            check_sense();
        disturb();
        rig_wait(random_below(one_in(10) ? longest_wait : US(200)));
        check_sound();
    }
    assert_true(seen.aborts > commands / 20 && seen.resets > commands / 200);
    assert_true(seen.sectors > commands / 100 && seen.passages > commands / 100);
}

static void assert_codes_were_seen(void)
{
    const int codes[] = {0x0B, 0x0D, 0x11, 0x16, 0x1C, 0x1D, 0x20, 0x21, 0x22, 0x25, 0x2A, 0x2C};
    for (size_t i = 0; i < COUNT_OF(codes); i++)
        assert_true(seen.codes[codes[i]] > 0);
}

TEST(fifty_thousand_commands_to_a_real_time_drive_do_no_harm)
{
    rig_start(&on_model, REAL_TIMES, MIXED_DISC);
    run_at_random(50000, MS(2000));
    assert_codes_were_seen();
}

TEST(fifty_thousand_commands_to_a_fast_drive_do_no_harm)
{
    random_seed(2);
    rig_start(&on_model, FAST, MIXED_DISC);
    run_at_random(50000, MS(200));
    assert_codes_were_seen();
}

TEST(five_hundred_commands_on_the_rtl_do_no_harm)
{
    random_seed(3);
    rig_start(&on_rtl, FAST, MIXED_DISC);
    run_at_random(500, MS(60));
}
