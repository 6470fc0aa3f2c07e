// The ULX3S's FPGA at its pins, whether it holds the RTL or Yosys's netlist.
#ifndef RONDO_FPGA_H
#define RONDO_FPGA_H

#include "sim/board/sdram_chip.h"
#include "sim/card/sd_card.h"

// What the PLLs give.
enum fpga_clock {
    CLOCK_MASTER = 1,
    CLOCK_HELPER = 2,
    CLOCK_SDRAM = 4,
    CLOCK_PIXEL = 8,
    CLOCK_SERIAL = 16,
};

struct fpga_inputs {
    bool locked;
    uint16_t sdram_d;
    struct sd_lines card;
    bool flash_miso, sda;
    uint8_t btn;
    uint8_t pad_data;
    bool snes_data;
};

struct fpga_outputs {
    struct sdram_pins sdram;
    uint8_t tmds; // two bits of each lane, blue lowest
    bool sd_clk;
    struct sd_lines sd;
    bool flash_csn, flash_clk, flash_mosi;
    bool scl, sda; // high where let go
    bool pad_sel, pad_clr, snes_latch, snes_clock;
    bool ftdi_rxd;
    uint8_t led;
};

// From inside the RTL, so that a test can give the fast simulator the same input at the same time.
struct fpga_probes {
    bool soc_in_reset, console_running, menu_button;
    uint64_t buttons;
};

struct fpga {
    // A rising edge of each of these clocks.
    void (*rise)(struct fpga *fpga, unsigned clocks);
    struct fpga_inputs in;
    struct fpga_outputs out;
    struct fpga_probes probes;
};

// With seed 0 every register and memory starts as in a configured FPGA, and otherwise at random.
struct fpga *fpga_from_rtl(uint32_t seed);

// From the BLIF form of the netlist. It has no probes.
struct fpga *fpga_from_netlist(const char *path);

#endif
