// _HSVTORGB.
#include "firmware/bios/iocs/state.h"

enum { BRIGHTEST = 31, HUE_STEPS = 32, HUES = 6 };

// The brightness, less that many 32nds of the saturation's share of it.
static uint8_t faded(uint8_t amount)
{
    enum { WHOLE = BRIGHTEST * HUE_STEPS };
    uint16_t share = WHOLE - (regs->d1.hb & BRIGHTEST) * amount;
    return ((regs->d1.b & BRIGHTEST) * share + WHOLE / 2) / WHOLE;
}

int32_t iocs_hsvtorgb(void)
{
    enum { FULL, FALLING, NONE, RISING };
    static const uint8_t reds[] = {FULL, FALLING, NONE,    NONE, RISING,
                                   FULL, FULL,    FALLING, NONE, NONE};
    uint8_t levels[4];
    uint8_t sector = regs->d1.hw_b / HUE_STEPS, step = regs->d1.hw_b % HUE_STEPS;
    if (sector >= HUES)
        return REFUSED;
    levels[FULL] = faded(0);
    levels[FALLING] = faded(step);
    levels[NONE] = faded(HUE_STEPS);
    levels[RISING] = faded(HUE_STEPS - step);
    // Green and blue do as red does, a third of the circle apart.
    return (uint16_t)levels[reds[sector + 4]] << 11 | levels[reds[sector]] << 6 |
           levels[reds[sector + 2]] << 1;
}
