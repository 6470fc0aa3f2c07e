#include "firmware/helper/hbios/cio.h"

#include <stdarg.h>
#include <stdio.h>

#include "firmware/helper/background.h"

enum { PRINT_BYTES = 1200 };

static struct unit {
    const struct cio_driver *driver;
    uint16_t line;
} units[HB_MAX_UNITS];
static int unit_count;

static struct unit *find(int unit)
{
    if (unit == CIO_CONSOLE)
        unit = 0;
    return unit >= 0 && unit < unit_count ? &units[unit] : NULL;
}

void cio_add(const struct cio_driver *driver)
{
    units[unit_count++] = (struct unit){driver, CIO_115200_BAUD | CIO_EIGHT_BITS};
}

int cio_count(void)
{
    return unit_count;
}

const struct hbios_device *cio_device(int unit)
{
    return find(unit) ? &find(unit)->driver->device : NULL;
}

int cio_in(int unit)
{
    const struct unit *port = find(unit);
    if (!port)
        return HB_INVALID_UNIT;
    while (!port->driver->waiting())
        background_idle();
    return port->driver->take();
}

enum hbios_status cio_out(int unit, uint8_t character)
{
    const struct unit *port = find(unit);
    if (!port)
        return HB_INVALID_UNIT;
    while (!port->driver->space())
        background_idle();
    port->driver->put(character);
    return HB_OK;
}

int cio_in_status(int unit)
{
    const struct unit *port = find(unit);
    return port ? port->driver->waiting() : HB_INVALID_UNIT;
}

int cio_out_status(int unit)
{
    const struct unit *port = find(unit);
    return port ? port->driver->space() : HB_INVALID_UNIT;
}

enum hbios_status cio_initialize(int unit, uint16_t line)
{
    struct unit *port = find(unit);
    if (!port)
        return HB_INVALID_UNIT;
    if (line == CIO_AS_BEFORE)
        line = port->line;
    enum hbios_status status = port->driver->configure(line);
    if (status == HB_OK)
        port->line = line;
    return status;
}

int cio_query(int unit)
{
    const struct unit *port = find(unit);
    return port ? port->line : HB_INVALID_UNIT;
}

uint32_t cio_baud(uint16_t line)
{
    return (line & 0x1000 ? 225U : 75U) << (line >> 8 & 0xF);
}

void cio_print(int unit, const char *format, ...)
{
    char text[PRINT_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    for (const char *next = text; *next; next++) {
        if (*next == '\n')
            cio_out(unit, '\r');
        cio_out(unit, *next);
    }
}
