// What the machine says about itself, vectors, and starting again.
#include "firmware/bios/iocs/devices/devices.h"

enum { FIRST_CALL_VECTOR = 0x100, LAST_CALL_VECTOR = 0x1FF, LAST_STATUS_MODE = 4 };
enum { TENTHS_OF_A_MEGAHERTZ = 72, HAS_MMU = 0x4000, NOT_A_68000 = 0xFF };

#define CD_BOOT_ADDRESS 0xE000UL
#define VERSION_AND_DATE 0x13261219 // it follows the manual's version 1.3

int32_t iocs_bootinf(void)
{
    return CD_BOOT_ADDRESS;
}

int32_t iocs_romver(void)
{
    return VERSION_AND_DATE;
}

// The other modes are about caches, which are always off.
int32_t iocs_sys_stat(void)
{
    if ((uint16_t)regs->d1.w > LAST_STATUS_MODE)
        return REFUSED;
    return regs->d1.w ? 0 : pair(TENTHS_OF_A_MEGAHERTZ, HAS_MMU | NOT_A_68000);
}

int32_t iocs_restart(void)
{
    leave_for_title(0);
    return DONE;
}

// The call's own slot, or else a free one.
static uint16_t *replacement_for(uint8_t number)
{
    uint8_t slot, chosen = REPLACEMENTS;
    for (slot = 0; slot < REPLACEMENTS; ++slot) {
        if (io->replaced_calls[slot] == number)
            return io->replacements + slot;
        if (!io->replacements[slot])
            chosen = slot;
    }
    if (chosen == REPLACEMENTS)
        return 0;
    io->replaced_calls[chosen] = number;
    return io->replacements + chosen;
}

static uint16_t *find_vector(uint16_t number)
{
    if (number < VECTOR_COUNT)
        return vectors + number;
    if (number == VECTOR_COUNT)
        return (uint16_t *)&soft_reset;
    if (number < FIRST_CALL_VECTOR || number > LAST_CALL_VECTOR)
        return 0;
    return replacement_for((uint8_t)number);
}

int32_t iocs_b_intvcs(void)
{
    register uint16_t *vector = find_vector(regs->d1.w);
    uint16_t before;
    if (!vector)
        return REFUSED;
    INTERRUPTS_OFF();
    before = *vector;
    *vector = (uint16_t)regs->a1;
    INTERRUPTS_RESTORE();
    return before;
}
