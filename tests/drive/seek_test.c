// The seek model, against the published fit and the measurements behind it.
#include "firmware/drive/seek.h"
#include "tests/drive/host.h"

static double seek_ms(int32_t from, int32_t to)
{
    return seek_microseconds(from, to) / 1000.0;
}

TEST(a_turn_holds_10_sectors_at_the_centre_and_23_at_the_rim)
{
    const int32_t starts[] = {12573,  30245,  49524,  70409,  92901,  116999, 142704,
                              170015, 198933, 229457, 261588, 295325, 330669};
    for (int zone = 0; zone < (int)COUNT_OF(starts); zone++) {
        assert_int_equal(seek_sectors_a_turn(starts[zone] - 1), 10 + zone);
        assert_int_equal(seek_sectors_a_turn(starts[zone]), 11 + zone);
    }
}

TEST(each_row_of_the_fit_holds)
{
    // In the innermost zone a turn is 10 sectors, and half of one 66.75 ms.
    const struct {
        int sectors;
        double ms;
    } rows[] = {
        {4, 150 + 66.75},
        {5, 267 + 66.75},
        {800, 267 + 66.75},
        {810, 367 + 66.75},
        {1600, 367 + 66.75},
        {6440, 367 + 66.75 + 0.208 * (644 - 161)},
        {12000, 600 + 0.0854 * (1200 - 644)},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_between(seek_ms(0, rows[i].sectors), rows[i].ms - 0.01, rows[i].ms + 0.01);
        assert_between(seek_ms(rows[i].sectors, 0), rows[i].ms - 0.01, rows[i].ms + 0.01);
    }
}

TEST(a_seek_across_zones_counts_1606_5_turns_for_each)
{
    double ms = 600 + 0.0854 * (10 * 1606.5 - 644);
    assert_between(seek_ms(12573, 261588), ms - 0.5, ms + 0.5);
}

TEST(the_wait_for_half_a_turn_grows_towards_the_rim)
{
    assert_between(seek_ms(331000, 331001), 150 + 153.52, 150 + 153.53);
}

TEST(the_fit_is_within_35_percent_of_each_measured_mean)
{
    const struct {
        int sectors, ms;
    } means[] = {{1, 225},      {0x40, 250},     {0x400, 350},   {0x1000, 525},
                 {0x4000, 815}, {0x10000, 1410}, {0x40000, 2075}};
    for (size_t i = 0; i < COUNT_OF(means); i++)
        assert_between(seek_ms(0xE0C, 0xE0C + means[i].sectors) / means[i].ms, 0.65, 1.35);
}
