// READ SUBCODE Q, and the P-W stream on the RTL.
#include "tests/drive/host.h"

enum { SYMBOLS_A_FRAME = 98, SYNC_SYMBOLS = 2, P = 0x80, Q = 0x40 };

struct frame {
    uint64_t began;
    uint8_t symbols[DISC_SUBCODE_BYTES];
    uint8_t q[12];
};

static void park_at(int32_t lba)
{
    assert_int_equal(run(search_to(lba, THEN_PAUSE)), 0);
    assert_int_equal(run(READ_Q), 0);
}

// The standard's long division by x^16 + x^12 + x^5 + 1, with the last 16 bits inverted.
static void assert_q_crc(const uint8_t q[12])
{
    uint32_t remainder = 0;
    for (int bit = 0; bit < 96; bit++) {
        remainder = remainder << 1 | ((q[bit / 8] >> (7 - bit % 8) & 1) ^ (bit >= 80));
        if (remainder & 0x10000)
            remainder ^= 0x11021;
    }
    assert_int_equal(remainder, 0);
}

// The stream starts on a frame's first symbol, so frames are found by counting.
static struct frame frame_at(int index)
{
    assert_true((index + 1) * SYMBOLS_A_FRAME <= heard.symbol_count);
    const struct symbol *symbols = &heard.symbols[index * SYMBOLS_A_FRAME];
    assert_int_equal(symbols[0].value, 0x00);
    assert_int_equal(symbols[1].value, 0x80);
    struct frame frame = {.began = symbols[0].time};
    for (int i = 0; i < DISC_SUBCODE_BYTES; i++) {
        frame.symbols[i] = symbols[SYNC_SYMBOLS + i].value;
        frame.q[i / 8] = frame.q[i / 8] << 1 | !!(frame.symbols[i] & Q);
    }
    assert_q_crc(frame.q);
    return frame;
}

static int frames_heard(void)
{
    return heard.symbol_count / SYMBOLS_A_FRAME;
}

static int frame_sounding_at(uint64_t time)
{
    int index = 0;
    while (frame_at(index).began < time)
        index++;
    assert_int_equal(frame_at(index).began, time);
    return index;
}

static void assert_stream_is_unbroken(void)
{
    assert_true(wires.now - heard.symbols[heard.symbol_count - 1].time <= 2923);
    for (int i = 1; i < heard.symbol_count; i++)
        assert_between(heard.symbols[i].time - heard.symbols[i - 1].time, 2922, 2923);
}

TEST(q_gives_state_control_track_index_and_both_times)
{
    power_up(&on_model, FAST, MIXED_DISC);
    park_at(TRACK_1 + 88);
    assert_reply(Q_PAUSED, 0x01, 0x01, 0x01, 0x00, 0x01, 0x13, 0x00, 0x03, 0x13);
    park_at(TRACK_2);
    assert_reply(Q_PAUSED, 0x01, 0x02, 0x01, 0x00, 0x00, 0x00, 0x00, 0x06, 0x50);
    park_at(TRACK_2_INDEX_2);
    assert_reply(Q_PAUSED, 0x01, 0x02, 0x02, 0x00, 0x00, 0x50, 0x00, 0x07, 0x25);
    park_at(TRACK_3 + 1);
    assert_reply(Q_PAUSED, 0x11, 0x03, 0x01, 0x00, 0x00, 0x01, 0x00, 0x08, 0x51);

    assert_int_equal(run(read_at(TRACK_4 + 10, 2)), 0);
    assert_int_equal(run(READ_Q), 0);
    assert_reply(Q_STOPPED, 0x41, 0x04, 0x01, 0x00, 0x00, 0x11, 0x00, 0x13, 0x36);
}

TEST(in_a_pregap_the_index_is_0_and_the_time_counts_down)
{
    power_up(&on_model, FAST, MIXED_DISC);
    park_at(PREGAP_2);
    assert_reply(Q_PAUSED, 0x01, 0x02, 0x00, 0x00, 0x00, 0x50, 0x00, 0x06, 0x00);
    park_at(TRACK_2 - 1);
    assert_reply(Q_PAUSED, 0x01, 0x02, 0x00, 0x00, 0x00, 0x01, 0x00, 0x06, 0x49);
}

TEST(a_search_for_the_first_track_parks_in_the_pregap_before_lba_0)
{
    power_up(&on_model, REAL_TIMES, MIXED_DISC);
    park_at(TRACK_1);
    assert_reply(Q_PAUSED, 0x01, 0x01, 0x00, 0x00, 0x00, 0x08, 0x00, 0x01, 0x67);
}

// In a capture of the CD player's polling, each reply is one frame on, after 8.4 ms.
TEST(q_waits_for_a_fresh_frame)
{
    power_up(&on_model, FAST, MIXED_DISC);
    assert_int_equal(run(search_to(TRACK_1, THEN_PLAY)), 0);
    int32_t first = head_position();
    for (int i = 1; i < 100; i++) {
        assert_int_equal(head_position(), first + i);
        assert_int_equal(answer.data[0], Q_PLAYING);
        assert_between(ms_between(answer.accepted, answer.sector_offered[0]), 7.9, 8.9);
    }
    for (int i = 0; i < 100; i++) {
        rig_wait(random_below(MS(FRAME_MS)));
        head_position();
        assert_between(ms_between(answer.accepted, answer.sector_offered[0]), 1, 30);
    }
}

TEST(the_stream_carries_p_and_q_in_step_with_the_sound)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    assert_int_equal(run(search_to(TRACK_2 - 1, THEN_PLAY)), 0);
    rig_wait(MS(60));
    int first = frame_sounding_at(heard.passages[0].began);
    const uint8_t expected[][10] = {
        {0x01, 0x02, 0x00, 0x00, 0x00, 0x01, 0, 0x00, 0x06, 0x49},
        {0x01, 0x02, 0x01, 0x00, 0x00, 0x00, 0, 0x00, 0x06, 0x50},
        {0x01, 0x02, 0x01, 0x00, 0x00, 0x01, 0, 0x00, 0x06, 0x51},
    };
    for (int i = 0; i < (int)COUNT_OF(expected); i++) {
        struct frame frame = frame_at(first + i);
        assert_memory_equal(frame.q, expected[i], sizeof expected[i]);
        for (int symbol = 0; symbol < DISC_SUBCODE_BYTES; symbol++)
            assert_int_equal(frame.symbols[symbol] & ~Q, i == 0 ? P : 0);
    }
}

TEST(stored_r_to_w_come_with_their_sector_and_repeat_in_pause)
{
    power_up(&on_rtl, FAST, GRAPHICS_DISC);
    assert_int_equal(run(search_to(100, THEN_PLAY)), 0);
    rig_wait(MS(60));
    assert_int_equal(run(PAUSE), 0);
    rig_wait(MS(60));

    int first = frame_sounding_at(heard.passages[0].began);
    int played = heard.passages[0].samples / SAMPLES_A_SECTOR;
    assert_true(played >= 4 && first + played + 3 <= frames_heard());
    for (int i = 0; first + i < frames_heard(); i++) {
        struct frame frame = frame_at(first + i);
        for (int symbol = 0; symbol < DISC_SUBCODE_BYTES; symbol++) {
            uint32_t word = disc_word(100 + (i < played ? i : played - 1), 588 + symbol / 4);
            assert_int_equal(frame.symbols[symbol] & 0x3F, word >> symbol % 4 * 8 & 0x3F);
        }
    }
}

TEST(a_symbol_comes_every_136_us_while_idle_reading_paused_and_seeking)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    rig_wait(MS(40));
    assert_int_equal(run(read_at(TRACK_4, 3)), 0);
    assert_int_equal(run(search_to(TRACK_2, THEN_PAUSE)), 0);
    rig_wait(MS(40));

    int parked = frames_heard() - 1;
    card.busy_until = wires.now + MS(100);
    assert_int_equal(run(search_to(TRACK_5, THEN_PAUSE)), 0);
    assert_true(frames_heard() >= parked + 7);
    for (int i = parked + 1; i < frames_heard(); i++)
        assert_memory_equal(frame_at(i).symbols, frame_at(parked).symbols, DISC_SUBCODE_BYTES);
    assert_stream_is_unbroken();
}

TEST(the_stream_stops_with_the_motor)
{
    power_up(&on_rtl, FAST, MIXED_DISC);
    rig_wait(MS(40));
    assert_true(heard.symbol_count > 0);
    pulse_reset();
    rig_wait(MS(17));
    heard.symbol_count = 0;
    rig_wait(MS(40));
    assert_int_equal(heard.symbol_count, 0);
}
