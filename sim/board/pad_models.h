// Pads at their connectors. Buttons are in the order of rtl/console/pads.sv.
#ifndef RONDO_PAD_MODELS_H
#define RONDO_PAD_MODELS_H

#include <stdbool.h>
#include <stdint.h>

enum { MULTITAP_PORTS = 5 };

struct original_pad {
    bool present, six_buttons;
    uint16_t buttons;
    bool clr, extra_scan;
    unsigned scans;
};

// One pad, or a multitap with a pad or none in each port.
struct pad_port {
    bool multitap;
    struct original_pad pads[MULTITAP_PORTS];
    bool sel;
    unsigned selected;
};

// Returns the four data lines.
uint8_t pad_port_drive(struct pad_port *port, bool sel, bool clr);

enum snes_button {
    SNES_B = 1 << 0,
    SNES_Y = 1 << 1,
    SNES_SELECT = 1 << 2,
    SNES_START = 1 << 3,
    SNES_UP = 1 << 4,
    SNES_DOWN = 1 << 5,
    SNES_LEFT = 1 << 6,
    SNES_RIGHT = 1 << 7,
    SNES_A = 1 << 8,
    SNES_X = 1 << 9,
    SNES_L = 1 << 10,
    SNES_R = 1 << 11,
};

struct snes_pad {
    uint16_t buttons;
    uint16_t shifter;
    bool clock;
};

// Returns the data line.
bool snes_pad_drive(struct snes_pad *pad, bool latch, bool clock);

#endif
