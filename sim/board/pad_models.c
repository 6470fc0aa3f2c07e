#include "sim/board/pad_models.h"

enum { PULLED_UP = 0xF };

// A 74HC157 whose enable is CLR. The six-button pad adds a counter that CLR clocks.
static uint8_t drive_pad(struct original_pad *pad, bool sel, bool clr)
{
    if (clr && !pad->clr) {
        pad->scans++;
        pad->extra_scan = pad->six_buttons && !pad->extra_scan;
    }
    pad->clr = clr;
    if (!pad->present)
        return PULLED_UP;
    if (clr || (pad->extra_scan && sel))
        return 0;
    return ~pad->buttons >> (pad->extra_scan ? 8 : sel ? 4 : 0) & 0xF;
}

uint8_t pad_port_drive(struct pad_port *port, bool sel, bool clr)
{
    if (!port->multitap)
        return drive_pad(&port->pads[0], sel, clr);

    if (clr && sel)
        port->selected = 0;
    else if (sel && !port->sel && port->selected < MULTITAP_PORTS)
        port->selected++;
    port->sel = sel;

    uint8_t data = 0;
    for (unsigned i = 0; i < MULTITAP_PORTS; i++) {
        uint8_t lines = drive_pad(&port->pads[i], sel, i != port->selected);
        if (i == port->selected)
            data = lines;
    }
    return data;
}

// Two 4021 shift registers.
bool snes_pad_drive(struct snes_pad *pad, bool latch, bool clock)
{
    if (latch)
        pad->shifter = ~pad->buttons;
    else if (clock && !pad->clock)
        pad->shifter >>= 1;
    pad->clock = clock;
    return pad->shifter & 1;
}
