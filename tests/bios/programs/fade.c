// Plays the tone, fades it from frame 60 and cancels the fade at frame 230.
#include "tests/bios/programs/frame/frame.h"

static void fade_at(uint8_t frame, uint8_t fade)
{
    while (frame_count != frame) {
    }
    in.a = fade;
    CALL(CD_FADE, NOTHING);
}

void run_checks(void)
{
    CHECK(cd_play(CD_AT_TRACK(2), CD_AT_TRACK(3), CD_PLAY_REPEAT), 0);
    fade_at(60, FADE_CD_2S);
    fade_at(230, FADE_CANCEL);
}
