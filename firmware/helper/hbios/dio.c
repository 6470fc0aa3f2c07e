#include "firmware/helper/hbios/hbios.h"

static struct unit {
    const struct dio_driver *driver;
    uint32_t block;
    enum hbios_status status;
} units[HB_MAX_UNITS];
static int unit_count;

static struct unit *find(int unit)
{
    return unit >= 0 && unit < unit_count ? &units[unit] : NULL;
}

int dio_add(const struct dio_driver *driver)
{
    if (unit_count == HB_MAX_UNITS)
        return HB_OUT_OF_MEMORY;
    units[unit_count] = (struct unit){.driver = driver, .status = HB_NO_MEDIA};
    return unit_count++;
}

enum hbios_status dio_status(int unit)
{
    const struct unit *disk = find(unit);
    return disk ? disk->status : HB_INVALID_UNIT;
}

enum hbios_status dio_reset(int unit)
{
    struct unit *disk = find(unit);
    if (!disk)
        return HB_INVALID_UNIT;
    return disk->status = disk->driver->reset();
}

enum hbios_status dio_seek(int unit, uint32_t block)
{
    struct unit *disk = find(unit);
    if (!disk)
        return HB_INVALID_UNIT;
    disk->block = block;
    return HB_OK;
}

enum hbios_status dio_read(int unit, void *buffer, unsigned blocks)
{
    struct unit *disk = find(unit);
    if (!disk)
        return HB_INVALID_UNIT;
    disk->status = disk->driver->read(disk->block, 0, buffer, blocks * DIO_BLOCK_BYTES);
    if (disk->status == HB_OK)
        disk->block += blocks;
    return disk->status;
}

enum hbios_status dio_write(int unit, const void *buffer, unsigned blocks)
{
    struct unit *disk = find(unit);
    if (!disk)
        return HB_INVALID_UNIT;
    for (const uint8_t *data = buffer; blocks--; data += DIO_BLOCK_BYTES, disk->block++) {
        disk->status = disk->driver->write(disk->block, data);
        if (disk->status != HB_OK)
            return disk->status;
    }
    return HB_OK;
}

enum hbios_status dio_read_bytes(int unit, uint64_t offset, void *buffer, size_t length)
{
    struct unit *disk = find(unit);
    if (!disk)
        return HB_INVALID_UNIT;
    return disk->status = disk->driver->read(offset / DIO_BLOCK_BYTES, offset % DIO_BLOCK_BYTES,
                                             buffer, length);
}
