// Words of VRAM, and the text cursor, which every call that draws must first take away.
#include "firmware/bios/iocs/state.h"

void vram_seek(uint16_t address)
{
    VDC_WRITE(VDC_MAWR, (uint8_t)address, address >> 8);
    VDC_WRITE(VDC_MARR, (uint8_t)address, address >> 8);
    VDC_CHOOSE(VDC_VRAM);
}

void vram_write(uint16_t word)
{
    VDC_PUT((uint8_t)word, word >> 8);
}

uint16_t vram_read(void)
{
    uint8_t low = VDC(VDC_DATA_LOW);
    return VDC(VDC_DATA_HIGH) << 8 | low;
}

void vram_fill(uint16_t word, register uint16_t count)
{
    VDC(VDC_DATA_LOW) = (uint8_t)word; // it stays latched
    for (; count; --count)
        VDC(VDC_DATA_HIGH) = word >> 8;
}

uint16_t cursor_address(void)
{
    return VRAM_BITMAP + (io->console.top + 2 * io->console.row) * TILE_ROW_WORDS +
           (io->console.left + io->console.column) * TILE_WORDS;
}

void flip_cursor(uint16_t address)
{
    register const uint16_t *rows = io->cursor.rows;
    uint8_t line;
    for (line = 0; line < CELL_LINES; ++line, ++rows) {
        if (!(line & 7))
            vram_seek(line ? address + TILE_ROW_WORDS : address);
        vram_write(vram_read() ^ *rows);
    }
}

void hide_cursor(void)
{
    if (io->cursor.lit_at)
        flip_cursor(io->cursor.lit_at);
    io->cursor.lit_at = 0;
}
