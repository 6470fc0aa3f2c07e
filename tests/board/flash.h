// What tests put into the board's flash.
#ifndef RONDO_TEST_BOARD_FLASH_H
#define RONDO_TEST_BOARD_FLASH_H

#include "sim/board/board.h"
#include "tests/support/test.h"

// Small enough to load in a frame.
#define LEAST_FIRMWARE "build/helper/tests/board/firmware/start_card.bare"
#define INSTANT_CARD "build/tests/board/cards/instant.pce"

// What `make flash` writes.
void flash_the_product(struct board *board);

void flash_packages(struct board *board, struct bytes firmware, struct bytes bios);

#endif
