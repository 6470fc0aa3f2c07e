#include "sim/board/board.h"

#include <string.h>

#include "sim/cli.h"

enum { LOCK_CLOCKS = 100, CLOCKS_A_SERIAL_BIT = 186, POWER_BUTTON_UP = 1 };

struct board *board_new(struct fpga *fpga, struct sd_card *card)
{
    struct board *board = allocate(sizeof *board);
    board->fpga = fpga;
    board->card = card;
    board->sdram = sdram_chip_new(SDRAM_MEGAHERTZ);
    board->television = television_new();
    memset(board->flash, 0xFF, sizeof board->flash);
    fpga->in.card = board->card_lines = (struct sd_lines){1, 0xF};
    rtc_chip_init(&board->rtc, RTC_CHIP_MCP7940N);
    fpga->in.sda = true;
    fpga->in.btn = POWER_BUTTON_UP;
    return board;
}

static void serve_card(struct board *board)
{
    struct fpga *fpga = board->fpga;
    board->sd_clk = fpga->out.sd_clk;
    if (board->sd_clk)
        board->card_lines = sd_card_clock(board->card, fpga->out.sd, board->soc_clocks);
    else
        fpga->in.card = board->card_lines;
}

static void serve_slow_devices(struct board *board)
{
    struct fpga_inputs *in = &board->fpga->in;
    const struct fpga_outputs *out = &board->fpga->out;
    if (board->card && out->sd_clk != board->sd_clk)
        serve_card(board);
    in->flash_miso = flash_chip_step(&board->flash_chip, !out->flash_csn, out->flash_clk,
                                     out->flash_mosi, board->flash, sizeof board->flash);
    if (out->scl != board->rtc.scl || out->sda != board->rtc.sda)
        in->sda = rtc_chip_step(&board->rtc, out->scl, out->sda, board->soc_clocks);
    in->pad_data = pad_port_drive(&board->pad_port, out->pad_sel, out->pad_clr);
    in->snes_data = snes_pad_drive(&board->snes_pad, out->snes_latch, out->snes_clock);

    int byte = serial_receive(&board->serial, out->ftdi_rxd, CLOCKS_A_SERIAL_BIT);
    if (byte >= 0 && board->terminal_length + 1 < sizeof board->terminal)
        board->terminal[board->terminal_length++] = byte;
}

// Until the PLLs lock, the pins mean nothing.
const struct tv_frame *board_step(struct board *board)
{
    struct fpga *fpga = board->fpga;
    const struct tv_frame *ended = NULL;
    bool was_in_reset = fpga->probes.soc_in_reset;
    fpga->in.locked = board->master_clocks++ >= LOCK_CLOCKS;

    for (unsigned rising = 0; !(rising & CLOCK_MASTER);) {
        rising = clocks_next(&board->clocks);
        fpga->rise(fpga, rising);
        if (!fpga->in.locked)
            continue;
        const struct tv_frame *frame = television_take(board->television, fpga->out.tmds);
        ended = frame ? frame : ended;
        // The chip's edge comes three quarters of a period after the FPGA's.
        if (rising & CLOCK_SDRAM)
            fpga->in.sdram_d = sdram_chip_clock(board->sdram, &fpga->out.sdram);
    }
    if (fpga->in.locked)
        serve_slow_devices(board);
    board->soc_clocks = was_in_reset ? 0 : board->soc_clocks + 1;
    return ended;
}
