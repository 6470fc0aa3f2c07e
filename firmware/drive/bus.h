// The target's side of the bus: its phases, their measured times, and aborts.
#ifndef RONDO_BUS_H
#define RONDO_BUS_H

#include <stdbool.h>
#include <stdint.h>

enum { BUS_COMMAND_BYTES = 10, BUS_PARAMETER_BYTES = 4, BUS_REPLY_BYTES = 10 };

enum bus_status { BUS_GOOD = 0x00, BUS_CHECK_CONDITION = 0x02 };

enum bus_phase {
    BUS_FREE,
    BUS_BREAKING_OFF, // BSY drops for a moment after an abort
    BUS_ANSWERING,    // BSY rises
    BUS_OPCODE,
    BUS_ARGUMENTS,
    BUS_ACCEPTING, // C/D falls
    BUS_WORKING,
    BUS_PARAMETERS,
    BUS_REPLY,
    BUS_SECTOR,
    BUS_STATUS,
    BUS_MESSAGE,
    BUS_RELEASING,
};

// After each GOT event and after SECTOR_TAKEN, the bus is working and waits to be told more.
enum bus_event {
    BUS_NO_EVENT,
    BUS_GOT_OPCODE,
    BUS_GOT_COMMAND,
    BUS_GOT_PARAMETERS,
    BUS_SECTOR_TAKEN,
    BUS_ABORTED,
    BUS_RELEASED,
};

struct bus {
    enum bus_phase phase;
    bool select_waiting; // SEL came when it could not be obeyed at once
    bool last_sector;
    unsigned expected; // argument bytes
    uint8_t command[BUS_COMMAND_BYTES];
    uint8_t parameters[BUS_PARAMETER_BYTES]; // the list's beginning
};

void bus_init(struct bus *bus);

// The port's events.
void bus_reset(struct bus *bus);
enum bus_event bus_step_done(struct bus *bus);
enum bus_event bus_selected(struct bus *bus, uint8_t id);

// Each delay is in clocks, from the bus's last event.
void bus_receive_arguments(struct bus *bus, unsigned count, uint32_t delay);
void bus_receive_parameters(struct bus *bus, unsigned count, uint32_t delay);
void bus_send_reply(struct bus *bus, const uint8_t *bytes, unsigned count, uint32_t delay);
void bus_send_status(struct bus *bus, enum bus_status status, uint32_t delay);

// Raises I/O ahead of the first sector.
void bus_announce_sectors(void);
void bus_send_sector(struct bus *bus, uint16_t address, bool last);

bool bus_is_free(const struct bus *bus);
bool bus_is_offering_sector(const struct bus *bus);

#endif
