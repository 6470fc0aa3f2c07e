#include "tests/demo/watch.h"

// The two drives load at different speeds, so Mednafen is run until the demo has come as far.
TEST(the_demo_boots_to_the_same_picture_on_the_rtl_and_in_mednafen)
{
    enum { RTL_FRAMES = 72, MEDNAFEN_FRAMES = 300 };
    struct played ours =
        play_on_rtl((struct play){DEMO_DISC, .frames = RTL_FRAMES, .want_picture = true});
    assert_string_equal(status_line(&ours), "I picture II whistle RUN music");

    struct play play = {DEMO_DISC, .frames = MEDNAFEN_FRAMES};
    struct played theirs = play_in_mednafen(play);
    play.frames += frames_shown(&ours) - frames_shown(&theirs);
    play.want_picture = true;
    theirs = play_in_mednafen(play);
    assert_int_equal(frames_shown(&theirs), frames_shown(&ours));
    assert_same_picture(&ours.picture, &theirs.picture, 48);
}
