// The runs of calls_test.c that take the RTL longest.
#include "tests/bios/calls.h"

TEST(audio_calls_work_on_the_rtl)
{
    check_audio_calls(CALM(RTL));
}

TEST(adpcm_calls_work_on_the_rtl)
{
    check_adpcm_calls(CALM(RTL));
}

TEST(a_failed_read_goes_on_from_the_second_base_on_the_rtl)
{
    check_recovery(CALM(RTL));
}

TEST(system_calls_work_in_a_storm_on_the_rtl)
{
    check_system_calls(STORM(RTL));
}

TEST(display_calls_work_in_a_storm_on_the_rtl)
{
    check_display_calls(STORM(RTL));
}

TEST(reading_calls_work_in_a_storm_on_the_rtl)
{
    check_reading_calls(STORM(RTL));
}

TEST(audio_calls_work_in_a_storm_on_the_rtl)
{
    check_audio_calls(STORM(RTL));
}

TEST(adpcm_calls_work_in_a_storm_on_the_rtl)
{
    check_adpcm_calls(STORM(RTL));
}

TEST(backup_calls_work_in_a_storm_on_the_rtl)
{
    check_backup_calls(STORM(RTL), 30);
}
