// One line a command. Formatting is slow, so it waits until the command has left the bus.
#ifndef RONDO_TRACE_H
#define RONDO_TRACE_H

#include <stdbool.h>
#include <stdint.h>

#include "firmware/drive/bus.h"
#include "firmware/drive/describe.h"
#include "firmware/drive/sense.h"

struct trace {
    uint32_t last_clock;
    uint64_t now, began; // clocks since the drive started

    describe_function *describe; // NULL while there is no command
    uint8_t command[BUS_COMMAND_BYTES];
    uint8_t reply[BUS_REPLY_BYTES];
    unsigned reply_length;
    enum sense sense;
};

void trace_init(struct trace *trace);

// Call more often than the port's clock wraps.
void trace_keep_time(struct trace *trace);

void trace_begin(struct trace *trace, describe_function *describe, const uint8_t *command);
void trace_reply(struct trace *trace, const uint8_t *bytes, unsigned count);
void trace_status(struct trace *trace, enum sense sense);

// Writes the line of the command that has begun, with its status or with another ending.
void trace_end_with_status(struct trace *trace);
void trace_end(struct trace *trace, const char *ending);

void trace_event(struct trace *trace, const char *event);

#endif
