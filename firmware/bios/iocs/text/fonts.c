// The calls that read and define characters.

#include "firmware/bios/iocs/text/text.h"

// Either kind of code may be given.
static uint16_t code_in_d1(void)
{
    uint16_t shift_jis = to_shift_jis(regs->d1.w);
    return shift_jis ? shift_jis : regs->d1.w;
}

static uint8_t known_size(uint8_t size)
{
    return size == 6 || size == 12 ? size : 8;
}

int32_t iocs_fntadr(void)
{
    load_glyph(code_in_d1(), known_size(regs->d2.b));
    regs->d1.hw = io->glyph.width;
    regs->d1.w = (uint8_t)(io->glyph.width - 1) / 8;
    regs->d2.w = io->glyph.height - 1;
    return (uint16_t)io->glyph.dots;
}

int32_t iocs_fntget(void)
{
    load_glyph(code_in_d1(), known_size(regs->d1.hw_b));
    copy_bytes(regs->a1, &io->glyph, 2 * sizeof(int16_t) + glyph_bytes());
    return (uint16_t)io->glyph.dots;
}

int32_t iocs_defchr(void)
{
    uint8_t *own = user_glyph(code_in_d1(), known_size(regs->d1.hw_b));
    if (!own)
        return REFUSED;
    copy_bytes(own, regs->a1, glyph_bytes());
    return DONE;
}

int32_t iocs_setfntadr(void)
{
    register uint8_t **font = io->user_fonts + regs->d2.b;
    uint16_t before;
    if ((uint16_t)regs->d2.w >= FONT_GROUPS)
        return REFUSED;
    before = (uint16_t)*font;
    if (regs->d1.hw >= 0)
        *font = (uint8_t *)regs->d1.w;
    return before;
}
