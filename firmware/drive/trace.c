#include "firmware/drive/trace.h"

#include <string.h>

#include "firmware/drive/port.h"

void trace_init(struct trace *trace)
{
    *trace = (struct trace){.last_clock = port_clock()};
}

void trace_keep_time(struct trace *trace)
{
    uint32_t clock = port_clock();
    trace->now += clock - trace->last_clock;
    trace->last_clock = clock;
}

void trace_begin(struct trace *trace, describe_function *describe, const uint8_t *command)
{
    if (!port_tracing())
        return;
    trace_keep_time(trace);
    trace->began = trace->now;
    trace->describe = describe;
    memcpy(trace->command, command, sizeof trace->command);
    trace->reply_length = 0;
    trace->sense = SENSE_NONE;
}

void trace_reply(struct trace *trace, const uint8_t *bytes, unsigned count)
{
    memcpy(trace->reply, bytes, count);
    trace->reply_length = count;
}

void trace_status(struct trace *trace, enum sense sense)
{
    trace->sense = sense;
}

static unsigned long tenths_of_milliseconds(uint64_t clocks)
{
    return (unsigned long)(clocks * 10000 / PORT_CLOCK_HZ);
}

static struct line line_at(uint64_t time)
{
    struct line line = {.length = 0};
    unsigned long tenths = tenths_of_milliseconds(time);
    line_add(&line, "drive %4lu.%04lu ", tenths / 10000, tenths % 10000);
    return line;
}

static struct line open_line(struct trace *trace)
{
    trace_keep_time(trace);
    struct line line = line_at(trace->began);
    trace->describe(&line, trace->command);
    trace->describe = NULL;
    line_add(&line, " -> ");
    for (unsigned i = 0; i < trace->reply_length; i++)
        line_add(&line, "%02X%s", trace->reply[i], i + 1 < trace->reply_length ? " " : ", ");
    return line;
}

static void close_line(const struct trace *trace, struct line *line)
{
    unsigned long tenths = tenths_of_milliseconds(trace->now - trace->began);
    line_add(line, " (%lu.%lu ms)", tenths / 10, tenths % 10);
    port_log(line->text);
}

void trace_end_with_status(struct trace *trace)
{
    if (!trace->describe)
        return;
    struct line line = open_line(trace);
    if (trace->sense == SENSE_NONE)
        line_add(&line, "good");
    else
        line_add(&line, "check condition, key %d, code $%02X: %s", sense_key(trace->sense),
                 trace->sense, sense_meaning(trace->sense));
    close_line(trace, &line);
}

void trace_end(struct trace *trace, const char *ending)
{
    if (!trace->describe)
        return;
    struct line line = open_line(trace);
    line_add(&line, "%s", ending);
    close_line(trace, &line);
}

void trace_event(struct trace *trace, const char *event)
{
    if (!port_tracing())
        return;
    trace_keep_time(trace);
    struct line line = line_at(trace->now);
    line_add(&line, "%s", event);
    port_log(line.text);
}
