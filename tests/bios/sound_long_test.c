// sound_test.c's streams on the RTL.
#include "tests/bios/stream.h"

TEST(a_stream_plays_30_seconds_without_a_gap_at_the_real_drives_pace)
{
    check_stream(CALM(RTL), RECORDS_IN_30_SECONDS, RATE_16_KHZ);
}

TEST(a_stream_plays_in_a_storm_on_the_rtl)
{
    check_stream(STORM(RTL), 35, RATE_32_KHZ);
}

TEST(a_stream_can_be_stopped_during_a_refill_on_the_rtl)
{
    check_stream_stops(CALM(RTL));
}
