// A disk in memory that the console does not use. It outlives a restart of the helper.
#include <string.h>

#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/hbios/banks.h"

enum { TYPE_MEMORY_DISK = 0x00, ATTRIBUTE_RAM = 5 << 3 };

static uint8_t *place_of(uint32_t block)
{
    return (uint8_t *)BANK_ADDRESS(BANK_RAM_DISK) + block * DIO_BLOCK_BYTES;
}

static enum hbios_status reset(uint32_t *blocks)
{
    *blocks = RAM_DISK_BANKS * BANK_BYTES / DIO_BLOCK_BYTES;
    return HB_OK;
}

static enum hbios_status read(uint32_t block, uint32_t skip, void *buffer, size_t length)
{
    memcpy(buffer, place_of(block) + skip, length);
    return HB_OK;
}

static enum hbios_status write(uint32_t block, const void *buffer)
{
    memcpy(place_of(block), buffer, DIO_BLOCK_BYTES);
    return HB_OK;
}

const struct dio_driver ram_disk_driver = {
    .device = {"RAM disk", TYPE_MEMORY_DISK, 0, ATTRIBUTE_RAM, BANK_ADDRESS(BANK_RAM_DISK)},
    .media = DIO_MEDIA_RAM,
    .reset = reset,
    .read = read,
    .write = write,
};
