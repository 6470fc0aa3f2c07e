// The simulated board: rtl/soc with its memory, an SD card, a flash, a clock, a screen and a serial
// terminal.
#ifndef RONDO_MACHINE_H
#define RONDO_MACHINE_H

#include <stdbool.h>
#include <stddef.h>

#include "model/rondo_soc.h"
#include "sim/card/sd_card.h"
#include "sim/machine/flash_chip.h"
#include "sim/machine/raster.h"
#include "sim/machine/rtc_chip.h"
#include "sim/machine/sdram.h"
#include "sim/machine/serial.h"

enum { HELPER_CLOCK_MULTIPLE = 2, SERIAL_LINE_BYTES = 2048 };

enum { MENU_BUTTON_BIT = 60 }; // after the five pads' buttons

struct blob {
    const uint8_t *data;
    size_t size;
};

// What the board's boot ROM would put into memory.
struct machine_boot {
    struct blob firmware;
    struct blob bios;
    const char *settings;
};

// All that changes beside the model, its memory and the card. It holds no pointer.
struct machine_state {
    uint64_t clocks;
    uint64_t helper_awake_clocks; // master clocks
    uint64_t helper_busy_clocks;  // with those in which it waits for a device
    int64_t frames;
    struct sdram_port helper_port;
    struct sd_lines card_lines;
    bool sd_clock;
    struct serial_receiver serial;
    struct serial_sender typing;
    struct flash_chip flash;
    struct rtc_chip rtc;
    char serial_line[SERIAL_LINE_BYTES];
    size_t serial_length;
    struct raster raster;
    struct frame buffers[2];
};

struct machine {
    struct rondo_soc *soc;
    uint8_t *memory;
    struct sd_card *card;
    struct machine_state state;

    // The user of the machine may set these.
    bool clock_sleeping_helper;
    struct blob flash_contents;
    bool stop; // from a callback: machine_run returns after the next clock
    void *user;
    void (*on_serial_line)(struct machine *machine, const char *line);
    void (*on_serial_byte)(struct machine *machine, uint8_t byte);
    void (*on_bus_write)(struct machine *machine);
    void (*on_bus_read)(struct machine *machine);
    void (*on_clock)(struct machine *machine);
};

struct machine *machine_new(struct sd_card *card, const struct machine_boot *boot);
void machine_free(struct machine *machine);

// Runs until the console has left reset, and says whether it has; it may have been stopped.
bool machine_boot(struct machine *machine, uint64_t most_clocks);

// Runs to the end of the frame, and says whether it got there; it may have been stopped.
bool machine_run(struct machine *machine);

// Mouse motion adds up until the console takes it.
void machine_set_input(struct machine *machine, uint64_t buttons, int mouse_x, int mouse_y);

// Queues bytes for the helper's serial port, and returns how many had room.
size_t machine_type(struct machine *machine, const void *bytes, size_t count);

// The last whole frame, and the one in the making.
const struct frame *machine_last_frame(const struct machine *machine);
struct frame *machine_current_frame(struct machine *machine);

#endif
