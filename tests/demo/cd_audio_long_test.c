#include "tests/demo/watch.h"

TEST(run_starts_cd_audio_with_its_time_on_the_rtl)
{
    struct played played =
        play_on_rtl((struct play){DEMO_DISC, .frames = 170, .presses = WORDS("run@80")});
    assert_string_equal(status_line(&played), "CD audio  track 02  00:01");
}
