// The PCM latch and the subcode port.
#include "tests/cdunit/bench.h"

static uint16_t latched_sample(void)
{
    return get(CD_PCM_LOW) | get(CD_PCM_HIGH) << 8;
}

TEST(each_write_latches_the_other_side_within_112_cycles)
{
    power_on();
    for (int i = 0; i < 100; i++) {
        unit->left_i = random_bits();
        unit->right_i = random_bits();
        run_cycles(330 + random_below(50));
        put(CD_PCM_LOW, random_bits());
        run_cycles(111);
        bool right = i % 2 == 0;
        assert_int_equal(latched_sample(), right ? unit->right_i : unit->left_i);
        assert_int_equal(get(CD_FLAGS), right ? CD_FLAG_PCM_SIDE : 0);
    }
}

TEST(the_latch_holds_and_neither_its_high_byte_nor_the_flags_register_moves_it)
{
    power_on();
    unit->right_i = 0x1234;
    put(CD_PCM_LOW, 0);
    run_cycles(112);
    unit->right_i = 0;
    for (int i = 0; i < 5; i++) {
        put(CD_PCM_HIGH, 0);
        run_us(100);
        assert_int_equal(get(CD_FLAGS), CD_FLAG_PCM_SIDE);
        assert_int_equal(latched_sample(), 0x1234);
    }
}

// The verificator writes every 73 cycles, and its source gives 5 as the real unit's result.
TEST(of_writes_73_cycles_apart_every_fifth_counts)
{
    power_on();
    for (int i = 0; i < 200; i++) {
        put(CD_PCM_LOW, 0);
        run_cycles(71);
        assert_int_equal(get(CD_FLAGS), i / 5 % 2 ? 0 : CD_FLAG_PCM_SIDE);
    }
}

static void deliver_subcode(uint8_t byte)
{
    unit->subcode_i = byte;
    unit->subcode_valid_i = 1;
    run_sample();
    unit->subcode_valid_i = 0;
    unit->subcode_i = ~byte;
}

TEST(each_subcode_byte_raises_the_flag_until_it_is_read)
{
    power_on();
    for (int i = 0; i < 98; i++) {
        uint8_t byte = random_bits();
        deliver_subcode(byte);
        run_sample();
        assert_int_equal(get(CD_FLAGS), CD_FLAG_SUBCODE);
        assert_int_equal(get(CD_SUBCODE), byte);
        run_sample();
        assert_int_equal(get(CD_FLAGS), 0);
    }
}

TEST(an_unread_subcode_byte_is_overwritten)
{
    power_on();
    deliver_subcode(0x11);
    deliver_subcode(0x22);
    assert_int_equal(get(CD_SUBCODE), 0x22);
    assert_int_equal(get(CD_FLAGS), 0);
}
