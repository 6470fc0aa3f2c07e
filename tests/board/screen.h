// What the television should show.
#ifndef RONDO_TEST_BOARD_SCREEN_H
#define RONDO_TEST_BOARD_SCREEN_H

#include "sim/board/television.h"
#include "sim/machine/frame.h"

// A pixel that lies within one dot must have just its colour. One across two must be within a
// level of their mean by area.
void assert_shows(const struct tv_frame *seen, const struct frame *frame, bool composite);

// The packets of a frame of HDMI, against CEA-861, HDMI 1.3 and IEC 60958.
void assert_standard_packets(const struct tv_frame *seen);

int count_colors(const struct tv_frame *seen);

#endif
