// Colours. A code has five bits each of green, red and blue, and one of brightness; the VCE keeps
// the top three of each. As on the X68000, the sprites and the background share their palettes.
#include "firmware/bios/iocs/screen/screen.h"

enum { SPRITE_PALETTES = 1, BLOCK = 16, STANDARD = -2 };

#define CODE(red, green, blue) ((green##U) << 13 | (red) << 8 | (blue) << 3)

// The text's four colours, then others; 4 and 8 are the mouse cursor's.
static const uint16_t standard[BLOCK] = {
    CODE(0, 0, 0), CODE(0, 7, 7), CODE(7, 7, 0), CODE(7, 7, 7), CODE(1, 1, 2), CODE(7, 0, 0),
    CODE(0, 6, 0), CODE(1, 1, 7), CODE(6, 6, 6), CODE(7, 0, 7), CODE(7, 4, 0), CODE(4, 2, 0),
    CODE(0, 3, 1), CODE(0, 1, 4), CODE(7, 5, 5), CODE(3, 3, 3)};

static void set_entry(uint8_t entry, uint16_t code)
{
    uint8_t half, low = (code >> 7 & 0xC0) | (code >> 5 & 0x38) | ((uint8_t)code >> 3 & 7);
    INTERRUPTS_OFF();
    for (half = 0; half <= SPRITE_PALETTES; ++half) {
        IO(VCE_ADDRESS_LOW) = entry;
        IO(VCE_ADDRESS_HIGH) = half;
        IO(VCE_COLOR_LOW) = low;
        IO(VCE_COLOR_HIGH) = code >> 15;
    }
    INTERRUPTS_RESTORE();
}

static uint16_t make_code(uint8_t red, uint8_t green, uint8_t blue)
{
    return ((green << 5 | red) << 5 | blue) << 1;
}

static uint8_t widened(uint8_t level)
{
    level &= 7;
    return level << 2 | level >> 1;
}

static uint16_t get_entry(uint8_t entry)
{
    split_word color;
    INTERRUPTS_OFF();
    IO(VCE_ADDRESS_LOW) = entry;
    IO(VCE_ADDRESS_HIGH) = 0;
    color.low = IO(VCE_COLOR_LOW);
    color.high = IO(VCE_COLOR_HIGH);
    INTERRUPTS_RESTORE();
    return make_code(widened(color.low >> 3), widened(color.word >> 6), widened(color.low));
}

void set_standard_palette(void)
{
    uint8_t entry;
    for (entry = 0; entry < BLOCK; ++entry)
        set_entry(entry, standard[entry]);
}

int32_t iocs_tpalet2(void)
{
    if (regs->d1.b >= BLOCK)
        return REFUSED;
    if (regs->d2.l == ASK)
        return get_entry(regs->d1.b);
    if (regs->d2.hw)
        return REFUSED;
    set_entry(regs->d1.b, regs->d2.w);
    return DONE;
}

int32_t iocs_gpalet(void)
{
    return regs->d1.hb ? REFUSED : iocs_tpalet2();
}

// Entries 4 to 7 go together, and so do 8 to 15.
int32_t iocs_tpalet(void)
{
    uint8_t entry = regs->d1.b;
    uint8_t others = entry >= 8 ? 7 : entry >= 4 ? 3 : 0;
    uint8_t last = entry | others;
    if (entry >= BLOCK || (regs->d2.hw && regs->d2.l != STANDARD))
        return iocs_tpalet2();
    for (entry &= ~others; entry <= last; ++entry)
        set_entry(entry, regs->d2.hw ? standard[entry] : regs->d2.w);
    return DONE;
}

int32_t iocs_spalet(void)
{
    uint8_t entry = regs->d2.b ? regs->d2.b << 4 | (regs->d1.b & 15) : regs->d1.b;
    uint16_t before;
    if (entry < BLOCK)
        return OUT_OF_RANGE;
    before = get_entry(entry);
    if (regs->d3.l != ASK) {
        wait_if_asked();
        set_entry(entry, regs->d3.w);
    }
    return before;
}
