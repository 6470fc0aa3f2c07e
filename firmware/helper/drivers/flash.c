// The configuration flash. It is only read, as a slip here would leave a board that cannot start.
#include <string.h>

#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/hardware.h"

enum { READ_DATA = 0x03, READ_JEDEC_ID = 0x9F };
enum { SMALLEST_SIZE_BITS = 16, ADDRESS_BITS = 24 };
enum { TYPE_MEMORY_DISK = 0x00, ATTRIBUTE_FLASH = 7 << 3 };

static volatile uint32_t *reg(uint32_t offset)
{
    return helper_reg(HELPER_FLASH_BASE + offset);
}

// The identity's last byte is the logarithm of the size. An empty socket gives $00 or $FF.
static enum hbios_status reset(uint32_t *blocks)
{
    *reg(FLASH_SELECT) = 1;
    *reg(FLASH_WORD) = READ_JEDEC_ID;
    uint32_t size_bits = *reg(FLASH_WORD) >> 24;
    *reg(FLASH_SELECT) = 0;
    if (size_bits < SMALLEST_SIZE_BITS || size_bits == UINT8_MAX)
        return HB_NO_HARDWARE;
    *blocks = (1U << (size_bits < ADDRESS_BITS ? size_bits : ADDRESS_BITS)) / DIO_BLOCK_BYTES;
    return HB_OK;
}

bool flash_is_present(void)
{
    uint32_t blocks;
    return reset(&blocks) == HB_OK;
}

static enum hbios_status read(uint32_t block, uint32_t skip, void *buffer, size_t length)
{
    *reg(FLASH_SELECT) = 1;
    *reg(FLASH_WORD) = READ_DATA | __builtin_bswap32(block * DIO_BLOCK_BYTES + skip);
    *reg(FLASH_WORD) = 0;
    for (size_t done = 0; done < length; done += sizeof(uint32_t)) {
        uint32_t word = *reg(FLASH_NEXT);
        memcpy((uint8_t *)buffer + done, &word,
               length - done < sizeof word ? length - done : sizeof word);
    }
    *reg(FLASH_SELECT) = 0;
    return HB_OK;
}

const struct dio_driver flash_driver = {
    .device = {"flash", TYPE_MEMORY_DISK, 1, ATTRIBUTE_FLASH, HELPER_FLASH_BASE},
    .media = DIO_MEDIA_ROM,
    .reset = reset,
    .read = read,
};
