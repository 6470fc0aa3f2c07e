#include "firmware/helper/hbios/banks.h"

#include "firmware/helper/hardware.h"
#include "firmware/helper/timer.h"

enum { BACKUP_BYTES = 2048, WORK_RAM_PATIENCE = TIMER_HZ / 100 };

// Returns the byte read, or an error.
static int access_work_ram(uint32_t request)
{
    *control_reg(CONTROL_RAM) = request;
    uint32_t reply, end = timer_now() + WORK_RAM_PATIENCE;
    while ((reply = *control_reg(CONTROL_RAM)) & CONTROL_RAM_BUSY) {
        if (timer_has_come(end))
            return HB_TIMEOUT;
    }
    return reply;
}

static volatile uint8_t *place_of(uint8_t bank, uint32_t address)
{
    if (address >= BANK_BYTES)
        return (volatile uint8_t *)address;
    if (bank == BANK_BACKUP_RAM)
        return (volatile uint8_t *)&helper_reg(HELPER_BACKUP_BASE)[address % BACKUP_BYTES];
    return (volatile uint8_t *)BANK_ADDRESS(bank) + address;
}

static bool is_in_work_ram(uint8_t bank, uint32_t address)
{
    return bank == BANK_WORK_RAM && address < BANK_BYTES;
}

enum hbios_status bank_read(uint8_t bank, uint32_t address, void *buffer, size_t length)
{
    // The console writes behind the cache's back.
    forget_cached_data();
    for (uint8_t *to = buffer; length--; address++) {
        int byte = is_in_work_ram(bank, address) ? access_work_ram(address << 8)
                                                 : *place_of(bank, address);
        if (byte < 0)
            return byte;
        *to++ = byte;
    }
    return HB_OK;
}

enum hbios_status bank_write(uint8_t bank, uint32_t address, const void *buffer, size_t length)
{
    for (const uint8_t *from = buffer; length--; address++, from++) {
        if (!is_in_work_ram(bank, address))
            *place_of(bank, address) = *from;
        else if (access_work_ram(CONTROL_RAM_WRITE | address << 8 | *from) < 0)
            return HB_TIMEOUT;
    }
    return HB_OK;
}
