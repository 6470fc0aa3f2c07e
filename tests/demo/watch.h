// Reads the demo's state after a run.
#ifndef RONDO_TEST_DEMO_WATCH_H
#define RONDO_TEST_DEMO_WATCH_H

#include "tests/support/play.h"

// The demo's own count of frames, which stands still while it loads.
int frames_shown(const struct played *played);

// The line under the picture, without the spaces at its ends.
const char *status_line(const struct played *played);

// Both are 256 dots wide, and hold at least this many colours.
void assert_same_picture(const struct picture *rtl, const struct picture *mednafen, int colors);

#endif
