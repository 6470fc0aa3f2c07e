// The drive port as the rig sees it, whether it is the RTL or the model of it.
#ifndef RONDO_TEST_WIRES_H
#define RONDO_TEST_WIRES_H

#include <stdbool.h>
#include <stdint.h>

struct wires {
    uint64_t now; // master clocks
    uint8_t *memory;

    bool sel, ack, reset;
    uint8_t host_data;

    uint8_t lines; // as the console reads them at $1800
    uint8_t drive_data;
    bool irq;
};

extern struct wires wires;

struct backend {
    void (*start)(void);
    uint32_t (*read)(unsigned offset);
    void (*write)(unsigned offset, uint32_t value);
    // Advances by at least a clock, to `until` or to the first change of the lines or of irq.
    void (*run)(uint64_t until);
};

// The model is for runs of minutes. It plays sound a frame at a time, and no subcode.
extern const struct backend on_rtl, on_model;

#endif
