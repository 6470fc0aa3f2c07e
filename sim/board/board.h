// A ULX3S from power-on: its FPGA among models of the chips on the board and of what plugs into it.
#ifndef RONDO_BOARD_H
#define RONDO_BOARD_H

#include "gen/board_regs.h"
#include "sim/board/clocks.h"
#include "sim/board/pad_models.h"
#include "sim/board/television.h"
#include "sim/machine/flash_chip.h"
#include "sim/machine/rtc_chip.h"
#include "sim/machine/serial.h"

struct board {
    struct fpga *fpga;
    struct sdram_chip *sdram;
    uint8_t flash[FLASH_END]; // erased at first
    struct sd_card *card;     // or NULL
    struct pad_port pad_port;
    struct snes_pad snes_pad;
    char terminal[4096]; // what has come from the serial port at 115,200 baud

    uint64_t master_clocks;
    uint64_t soc_clocks; // since its last reset; the card's and the RTC's time
    struct clocks clocks;
    struct television *television;
    struct flash_chip flash_chip;
    struct rtc_chip rtc;
    struct serial_receiver serial;
    unsigned terminal_length;
    struct sd_lines card_lines;
    bool sd_clk;
};

struct board *board_new(struct fpga *fpga, struct sd_card *card);

// Runs one master clock. Returns the television's frame if one has ended.
const struct tv_frame *board_step(struct board *board);

#endif
