#include "firmware/helper/hbios/hbios.h"

static const struct cio_driver *units[HB_MAX_UNITS];
static int unit_count;

static const struct cio_driver *find(int unit)
{
    if (unit == CIO_CONSOLE)
        unit = 0;
    return unit >= 0 && unit < unit_count ? units[unit] : NULL;
}

int cio_add(const struct cio_driver *driver)
{
    if (unit_count == HB_MAX_UNITS)
        return HB_OUT_OF_MEMORY;
    units[unit_count] = driver;
    return unit_count++;
}

enum hbios_status cio_out(int unit, uint8_t character)
{
    const struct cio_driver *driver = find(unit);
    if (!driver)
        return HB_INVALID_UNIT;
    driver->out(character);
    return HB_OK;
}

int cio_out_status(int unit)
{
    const struct cio_driver *driver = find(unit);
    return driver ? driver->out_space() : HB_INVALID_UNIT;
}

enum hbios_status cio_set_baud(int unit, uint32_t baud)
{
    const struct cio_driver *driver = find(unit);
    return driver ? driver->set_baud(baud) : HB_INVALID_UNIT;
}
