// The text on one of the BIOS's screens.
#ifndef RONDO_TEST_BIOS_SCREEN_H
#define RONDO_TEST_BIOS_SCREEN_H

#include "tests/support/play.h"

// A line for each row of the map. A solid block is '#', and a picture is spaces.
const char *screen_text(struct played played);

#endif
