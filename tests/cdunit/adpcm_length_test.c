// The length counter and its flags, as the verificator and HuC's ADPCM test find them.
#include "tests/cdunit/adpcm_steps.h"

// The accesses are letters, r or w. Each expects a digit: END is 8 and HALF is 4.
static void assert_flags_after(const char *accesses, const char *flags)
{
    char *seen = format_text("%s", accesses);
    for (char *access = seen; *access; access++) {
        if (*access == 'r')
            read_adpcm();
        else
            write_adpcm(0);
        *access = "0123456789ABC"[adpcm_flags()];
    }
    assert_string_equal(seen, flags);
}

TEST(a_read_sets_half_from_the_new_length)
{
    power_on();
    set_length(0x8002);
    assert_flags_after("rrrr", "0044");
}

TEST(a_read_at_zero_sets_end_and_clears_half_and_the_length_stays)
{
    power_on();
    set_length(2);
    assert_flags_after("rrrrwrr", "4488CC8");
}

TEST(a_write_sets_half_from_the_old_length)
{
    power_on();
    set_length(0x7FFE);
    assert_flags_after("wwwrr", "44004");
}

TEST(a_write_at_zero_sets_both_flags)
{
    power_on();
    assert_flags_after("ww", "CC");
}

TEST(the_length_has_17_bits_and_wraps)
{
    power_on();
    set_length(0xFFFF);
    assert_flags_after("wwrrrw", "000000");
    for (unsigned i = 0; i < 0xFFFF; i++)
        write_adpcm(0);
    assert_flags_after("www", "00C");
}

TEST(loading_clears_end_and_leaves_half)
{
    power_on();
    assert_flags_after("w", "C");
    set_length(0x8001);
    assert_int_equal(adpcm_flags(), HALF);
    assert_flags_after("r", "0");
    set_length(1);
    assert_int_equal(adpcm_flags(), 0);
}

TEST(while_loading_the_length_follows_the_latch_and_an_access_only_updates_half)
{
    power_on();
    put(ADPCM_CONTROL, ADPCM_LOAD_LENGTH);
    set_latch(0);
    assert_flags_after("wrr", "444");
    set_latch(0x8000);
    assert_int_equal(adpcm_flags(), HALF);
    assert_flags_after("rrw", "000");
    set_latch(0x7FFF);
    assert_flags_after("wwr", "444");
    set_latch(1);
    put(ADPCM_CONTROL, 0);
    assert_flags_after("rr", "48");
}

TEST(reset_clears_the_length_and_both_flags)
{
    power_on();
    assert_flags_after("ww", "CC");
    reset_adpcm();
    assert_int_equal(adpcm_flags(), 0);
    assert_flags_after("r", "8");
}

TEST(nothing_but_loading_and_reset_clears_end)
{
    power_on();
    assert_flags_after("w", "C");
    for (unsigned control = 0; control < ADPCM_RESET; control++) {
        if (!(control & ADPCM_LOAD_LENGTH))
            put(ADPCM_CONTROL, control);
        run_us(50);
        assert_true(adpcm_flags() & END);
    }
}

TEST(flags_change_when_the_access_completes)
{
    power_on();
    for (int trial = 0; trial < 200; trial++) {
        bool write = trial % 2;
        reset_adpcm();
        run_cycles(random_below(40));
        if (write)
            put(ADPCM_DATA, 0);
        else
            get(ADPCM_DATA);
        uint8_t busy = write ? ADPCM_STATUS_WRITE_BUSY : ADPCM_STATUS_READ_BUSY;
        uint8_t status = get(ADPCM_STATUS);
        assert_int_equal(status, busy);
        for (int cycle = 0; status == busy && cycle < READ_CYCLES; cycle++)
            status = get(ADPCM_STATUS);
        assert_int_equal(status, ADPCM_STATUS_END);
    }
}
