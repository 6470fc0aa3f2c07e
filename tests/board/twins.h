// The board and the fast simulator, run side by side on the same card and the same buttons. Every
// frame that the board's television decodes must have the simulator's picture and sound.
#ifndef RONDO_TEST_BOARD_TWINS_H
#define RONDO_TEST_BOARD_TWINS_H

#include "sim/board/board.h"
#include "sim/card/volume.h"
#include "sim/machine/machine.h"

struct twins {
    struct board *board;
    struct machine *machine;
    const struct tv_frame *seen; // the last frame
    int console_starts;
    int frames_compared, loud_samples_compared;
};

// Powers the board on, with the product in its flash, and runs it until the firmware starts. Each
// gets its own card from `fill`. Any seed but 0 starts the FPGA and the SDRAM in a random state.
struct twins *twins_power_on(void (*fill)(struct volume *card), uint32_t seed);

void twins_run(struct twins *pair, int frames);

#endif
