// The console's cells in the bitmap. Each is two tiles, one above the other.
#include "firmware/bios/iocs/text/text.h"

enum { ROW_WORDS = 2 * TILE_ROW_WORDS };

static uint8_t emphasis, inversion, low_plane, high_plane;

static void draw_half(register const uint8_t *dots, uint8_t row_bytes, uint8_t is_right)
{
    static uint8_t line, ink;
    for (line = 0; line < 8; ++line, dots += row_bytes) {
        ink = *dots;
        if (emphasis) {
            ink |= ink >> 1;
            if (is_right && (dots[-1] & 1))
                ink |= 0x80;
        }
        ink ^= inversion;
        VDC_PUT(ink & low_plane, ink & high_plane);
    }
    vram_fill(0, UPPER_HALF);
}

void draw_glyph(uint16_t address, uint8_t attribute)
{
    uint8_t cell, cells = (uint8_t)io->glyph.width / 8;
    emphasis = attribute & EMPHASIS;
    inversion = attribute & REVERSE ? 0xFF : 0;
    low_plane = attribute & 1 ? 0xFF : 0;
    high_plane = attribute & 2 ? 0xFF : 0;
    for (cell = 0; cell < cells; ++cell, address += TILE_WORDS) {
        vram_seek(address);
        draw_half(io->glyph.dots + cell, cells, cell);
        vram_seek(address + TILE_ROW_WORDS);
        draw_half(io->glyph.dots + cell + 8 * cells, cells, cell);
    }
}

static uint16_t row_address(uint8_t row)
{
    return VRAM_BITMAP + io->console.top * TILE_ROW_WORDS + io->console.left * TILE_WORDS +
           row * ROW_WORDS;
}

void clear_columns(uint8_t row, uint8_t first, uint8_t last)
{
    uint16_t address = row_address(row) + first * TILE_WORDS;
    uint16_t words = (last + 1 - first) * TILE_WORDS;
    vram_seek(address);
    vram_fill(0, words);
    vram_seek(address + TILE_ROW_WORDS);
    vram_fill(0, words);
}

void clear_rows(uint8_t first, uint8_t count)
{
    for (; count; --count, ++first)
        clear_columns(first, 0, io->console.last_column);
}

#define COPY_WORD() VDC_PUT(VDC(VDC_DATA_LOW), VDC(VDC_DATA_HIGH))

static void copy_tiles(uint16_t from, uint16_t to)
{
    static uint8_t rounds;
    vram_seek(from);
    VDC_WRITE(VDC_MAWR, (uint8_t)to, to >> 8);
    VDC_CHOOSE(VDC_VRAM);
    for (rounds = (io->console.last_column + 1) * (TILE_WORDS / 4); rounds; --rounds) {
        COPY_WORD();
        COPY_WORD();
        COPY_WORD();
        COPY_WORD();
    }
}

static void copy_row(uint8_t from_row, uint8_t to_row)
{
    uint16_t from = row_address(from_row), to = row_address(to_row);
    copy_tiles(from, to);
    copy_tiles(from + TILE_ROW_WORDS, to + TILE_ROW_WORDS);
}

static uint8_t rows_that_fit(uint8_t at, uint8_t count)
{
    uint8_t most = io->console.last_row + 1 - at;
    return count < most ? count : most;
}

void insert_rows(uint8_t at, uint8_t count)
{
    uint8_t row;
    count = rows_that_fit(at, count);
    for (row = io->console.last_row; row >= at + count; --row)
        copy_row(row - count, row);
    clear_rows(at, count);
}

void delete_rows(uint8_t at, uint8_t count)
{
    count = rows_that_fit(at, count);
    for (; at + count <= io->console.last_row; ++at)
        copy_row(at + count, at);
    clear_rows(at, count);
}
