#include "firmware/helper/log.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "firmware/helper/hardware.h"
#include "firmware/helper/hbios/cio.h"

enum { LINE_BYTES = 1100 };

static bool tracing;
static unsigned dropped;

static bool send(const char *line)
{
    if (cio_out_status(CIO_CONSOLE) < (int)strlen(line) + 2)
        return false;
    while (*line)
        cio_out(CIO_CONSOLE, *line++);
    cio_out(CIO_CONSOLE, '\r');
    cio_out(CIO_CONSOLE, '\n');
    return true;
}

void log_line(const char *format, ...)
{
    char line[LINE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);

    uint32_t state = interrupts_mask();
    if (dropped) {
        char notice[40];
        snprintf(notice, sizeof notice, "(%u lines dropped)", dropped);
        if (send(notice))
            dropped = 0;
    }
    if (dropped || !send(line))
        dropped++;
    interrupts_restore(state);
}

bool log_trace_enabled(void)
{
    return tracing;
}

void log_enable_trace(bool enabled)
{
    tracing = enabled;
}
