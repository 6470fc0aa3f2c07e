// The calls that must be heard to be judged.
#include "tests/bios/listen.h"
#include "tests/bios/stream.h"

TEST(a_stream_plays_30_seconds_without_a_gap_in_mednafen)
{
    check_stream(CALM(MEDNAFEN), RECORDS_IN_30_SECONDS, RATE_16_KHZ);
}

TEST(a_stream_plays_in_a_storm_in_mednafen)
{
    check_stream(STORM(MEDNAFEN), 51, RATE_32_KHZ);
}

TEST(a_stream_can_be_stopped_during_a_refill_in_mednafen)
{
    check_stream_stops(CALM(MEDNAFEN));
}

// The program's frames start about 10 after the console's.
TEST(a_fade_silences_the_music_until_it_is_cancelled)
{
    struct play play = {.frames = 270, .want_sound = true};
    struct sound sound =
        run_checks((struct checks){"fade", CALM(MEDNAFEN), .play = play}).played.sound;
    int full = peak_level(sound_between(sound, 55, 60));
    assert_int_equal(tone_period(sound_between(sound, 55, 60)), 100);
    assert_in_range(peak_level(sound_between(sound, 143, 147)), full * 4 / 10, full * 6 / 10);
    assert_in_range(peak_level(sound_between(sound, 225, 230)), 0, full / 100);
    assert_in_range(peak_level(sound_between(sound, 260, 265)), full * 9 / 10, full * 11 / 10);
}
