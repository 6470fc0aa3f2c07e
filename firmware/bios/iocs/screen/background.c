// The background's map. There is one layer and one page, and a tile cannot be flipped.
#include "firmware/bios/iocs/screen/screen.h"

enum { FIRST_TILE = VRAM_TILES / TILE_WORDS, FLIPS = 0xC0, LAST_COORDINATE = 0x3FF };

static uint16_t unless_asked(register const iocs_long *value, uint16_t before)
{
    return value->l == ASK ? before : value->w & LAST_COORDINATE;
}

int32_t iocs_bgscrlst(void)
{
    if (regs->d1.b)
        return REFUSED;
    set_scroll(unless_asked(&regs->d2, scroll_x[0].word),
               unless_asked(&regs->d3, scroll_y[0].word));
    wait_if_asked(); // at which the BIOS applies it
    return DONE;
}

int32_t iocs_bgscrlgt(void)
{
    if (regs->d1.b)
        return REFUSED;
    regs->d2.l = scroll_x[0].word;
    regs->d3.l = scroll_y[0].word;
    return DONE;
}

int32_t iocs_bgctrlst(void)
{
    if (regs->d1.b || regs->d2.w > 0)
        return REFUSED;
    if (regs->d3.w != ASK)
        show_background(regs->d3.b);
    return DONE;
}

int32_t iocs_bgctrlgt(void)
{
    return regs->d1.b ? REFUSED : (vdc_control & VDC_CR_BACKGROUND) != 0;
}

static int32_t put_cells(register const iocs_long *code, uint16_t count)
{
    if (regs->d1.b || (code->hb & FLIPS))
        return REFUSED;
    vram_fill((uint16_t)code->hb << 12 | (FIRST_TILE + code->b), count);
    return DONE;
}

static uint8_t seek_cell(void)
{
    vram_seek(regs->d3.b * MAP_CELLS + regs->d2.b);
    return !regs->d1.b && (uint16_t)(regs->d2.w | regs->d3.w) < MAP_CELLS;
}

int32_t iocs_bgtextcl(void)
{
    vram_seek(0);
    return put_cells(&regs->d2, MAP_CELLS * MAP_CELLS);
}

int32_t iocs_bgtextst(void)
{
    return seek_cell() ? put_cells(&regs->d4, 1) : REFUSED;
}

// A cell that shows the bitmap has no pattern code.
int32_t iocs_bgtextgt(void)
{
    uint16_t entry;
    if (!seek_cell())
        return REFUSED;
    entry = vram_read();
    if ((entry & 0x0F00) != FIRST_TILE)
        return REFUSED;
    return (entry >> 4 & 0x0F00) | (uint8_t)entry;
}
