#include "firmware/drive/bus.h"

#include <string.h>

#include "firmware/drive/port.h"
#include "gen/drive_regs.h"

#define US PORT_MICROSECONDS

enum {
    LINES_FREE = 0,
    LINES_WORKING = DRIVE_LINE_BSY,
    LINES_DATA_OUT = DRIVE_LINE_BSY,
    LINES_DATA_IN = DRIVE_LINE_BSY | DRIVE_LINE_IO,
    LINES_COMMAND = DRIVE_LINE_BSY | DRIVE_LINE_CD,
    LINES_STATUS = LINES_COMMAND | DRIVE_LINE_IO,
    LINES_MESSAGE = LINES_STATUS | DRIVE_LINE_MSG,
};

// From captures of a real drive, in clocks.
enum {
    SELECT_TO_BUSY = US(3500),
    BUSY_TO_COMMAND = US(53),
    COMMAND_TO_WORKING = US(45),
    REPLY_TO_STATUS = US(155),
    BETWEEN_SECTORS = US(400), // at least; not captured, so the shortest wait for a status
    STATUS_TO_MESSAGE = US(47),
    MESSAGE_TO_FREE = US(62),
    ABORT_TO_BREAK = US(1500),
    DRAINED_TO_BREAK = US(5400),
    BREAK_TO_BUSY = US(17),
    ABORT_TO_FREE = US(3500),
};

// How each phase drives the lines, the time from that to its first REQ, and from ACK to the next.
static const struct {
    uint8_t lines;
    uint16_t setup, gap;
} phases[] = {
    [BUS_BREAKING_OFF] = {LINES_FREE, 0, 0},
    [BUS_ANSWERING] = {LINES_WORKING, 0, 0},
    [BUS_OPCODE] = {LINES_COMMAND, US(16), 0},
    [BUS_ARGUMENTS] = {LINES_COMMAND, US(16), US(52)},
    [BUS_ACCEPTING] = {LINES_WORKING, 0, 0},
    [BUS_PARAMETERS] = {LINES_DATA_OUT, US(49), US(52)},
    [BUS_REPLY] = {LINES_DATA_IN, US(49), US(44)},
    [BUS_SECTOR] = {LINES_DATA_IN, PORT_NANOSECONDS(800), PORT_NANOSECONDS(750)},
    [BUS_STATUS] = {LINES_STATUS, US(11), 0},
    [BUS_MESSAGE] = {LINES_MESSAGE, US(11), 0},
    [BUS_RELEASING] = {LINES_FREE, 0, 0},
};

enum { COMMAND_COMPLETE = 0x00 };

_Static_assert((int)BUS_REPLY_BYTES <= (int)PORT_REPLY_BYTES, "a reply fits its buffer");

static void start_step(enum bus_phase phase, uint32_t delay, uint32_t address, uint32_t count)
{
    port_write(DRIVE_STEP_BYTES, address | count << DRIVE_COUNT_SHIFT);
    port_write(DRIVE_STEP_PACE,
               phases[phase].setup | (uint32_t)phases[phase].gap << DRIVE_GAP_SHIFT);
    port_write(DRIVE_STEP_START, delay | (uint32_t)phases[phase].lines << DRIVE_LINES_SHIFT);
}

// Bytes for the host come from the reply buffer.
static void enter(struct bus *bus, enum bus_phase phase, uint32_t delay, uint32_t count)
{
    bus->phase = phase;
    start_step(phase, delay, PORT_REPLY, count);
}

static void send_byte(struct bus *bus, enum bus_phase phase, uint8_t byte, uint32_t delay)
{
    port_memory()[PORT_REPLY] = byte;
    enter(bus, phase, delay, 1);
}

static void copy_received(uint8_t *bytes, unsigned count)
{
    uint32_t word = 0;
    for (unsigned i = 0; i < count; i++, word >>= 8) {
        if (i % sizeof word == 0)
            word = port_read(DRIVE_RECEIVED + i);
        bytes[i] = (uint8_t)word;
    }
}

static enum bus_event work_on(struct bus *bus, enum bus_event event)
{
    bus->phase = BUS_WORKING;
    return event;
}

static enum bus_event abort_command(struct bus *bus, enum bus_phase phase, uint32_t delay)
{
    bus->select_waiting = false;
    enter(bus, phase, delay, 0);
    return BUS_ABORTED;
}

static enum bus_event sector_drained(struct bus *bus)
{
    if (bus->select_waiting && !bus->last_sector)
        return abort_command(bus, BUS_BREAKING_OFF, DRAINED_TO_BREAK);
    bus->select_waiting = false;
    return work_on(bus, BUS_SECTOR_TAKEN);
}

static enum bus_event released(struct bus *bus)
{
    bus->phase = BUS_FREE;
    if (bus->select_waiting)
        enter(bus, BUS_ANSWERING, SELECT_TO_BUSY, 0);
    bus->select_waiting = false;
    return BUS_RELEASED;
}

void bus_init(struct bus *bus)
{
    bus_reset(bus);
    start_step(BUS_RELEASING, 0, 0, 0);
}

void bus_reset(struct bus *bus)
{
    bus->phase = BUS_FREE;
    bus->select_waiting = false;
}

enum bus_event bus_step_done(struct bus *bus)
{
    switch (bus->phase) {
    case BUS_FREE:
    case BUS_WORKING:
        break;
    case BUS_BREAKING_OFF:
        enter(bus, BUS_ANSWERING, BREAK_TO_BUSY, 0);
        break;
    case BUS_ANSWERING:
        enter(bus, BUS_OPCODE, BUSY_TO_COMMAND, 1);
        break;
    case BUS_OPCODE:
        memset(bus->command, 0, sizeof bus->command);
        copy_received(bus->command, 1);
        return work_on(bus, BUS_GOT_OPCODE);
    case BUS_ARGUMENTS:
        enter(bus, BUS_ACCEPTING, COMMAND_TO_WORKING, 0);
        copy_received(&bus->command[1], bus->expected);
        break;
    case BUS_ACCEPTING:
        return work_on(bus, BUS_GOT_COMMAND);
    case BUS_PARAMETERS:
        copy_received(bus->parameters, BUS_PARAMETER_BYTES);
        return work_on(bus, BUS_GOT_PARAMETERS);
    case BUS_REPLY:
        bus_send_status(bus, BUS_GOOD, REPLY_TO_STATUS);
        break;
    case BUS_SECTOR:
        return sector_drained(bus);
    case BUS_STATUS:
        send_byte(bus, BUS_MESSAGE, COMMAND_COMPLETE, STATUS_TO_MESSAGE);
        break;
    case BUS_MESSAGE:
        enter(bus, BUS_RELEASING, MESSAGE_TO_FREE, 0);
        break;
    case BUS_RELEASING:
        return released(bus);
    }
    return BUS_NO_EVENT;
}

enum bus_event bus_selected(struct bus *bus, uint8_t id)
{
    switch (bus->phase) {
    case BUS_FREE:
        if (id != 0)
            enter(bus, BUS_ANSWERING, SELECT_TO_BUSY, 0);
        return BUS_NO_EVENT;
    case BUS_BREAKING_OFF:
    case BUS_ANSWERING:
        return BUS_NO_EVENT; // a command phase is already on its way
    case BUS_SECTOR:
        bus->select_waiting = true;
        return BUS_NO_EVENT;
    case BUS_RELEASING:
        bus->select_waiting |= id != 0;
        return BUS_NO_EVENT;
    case BUS_STATUS:
    case BUS_MESSAGE:
        return abort_command(bus, BUS_RELEASING, ABORT_TO_FREE);
    default:
        return abort_command(bus, BUS_BREAKING_OFF, ABORT_TO_BREAK);
    }
}

void bus_receive_arguments(struct bus *bus, unsigned count, uint32_t delay)
{
    bus->expected = count;
    enter(bus, BUS_ARGUMENTS, delay - phases[BUS_ARGUMENTS].setup, count);
}

void bus_receive_parameters(struct bus *bus, unsigned count, uint32_t delay)
{
    enter(bus, BUS_PARAMETERS, delay, count);
}

void bus_send_reply(struct bus *bus, const uint8_t *bytes, unsigned count, uint32_t delay)
{
    memcpy(port_memory() + PORT_REPLY, bytes, count);
    enter(bus, BUS_REPLY, delay, count);
}

void bus_send_status(struct bus *bus, enum bus_status status, uint32_t delay)
{
    send_byte(bus, BUS_STATUS, (uint8_t)status, delay);
}

void bus_announce_sectors(void)
{
    start_step(BUS_SECTOR, 0, 0, 0);
}

void bus_send_sector(struct bus *bus, uint16_t address, bool last)
{
    bus->phase = BUS_SECTOR;
    bus->last_sector = last;
    start_step(BUS_SECTOR, BETWEEN_SECTORS, address, DISC_DATA_BYTES);
}

bool bus_is_free(const struct bus *bus)
{
    return bus->phase == BUS_FREE;
}

bool bus_is_offering_sector(const struct bus *bus)
{
    return bus->phase == BUS_SECTOR;
}
