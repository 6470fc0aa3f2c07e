// Patterns for sprites and the background. One of 16 x 16 dots is four of 8 x 8: top left, bottom
// left, top right, bottom right. The VDC has a format for each use, so they are kept in both.
#include "firmware/bios/iocs/state.h"

enum { QUARTERS = 4, QUARTER_BYTES = 32, TILES = 256, SPRITE_PLANE_WORDS = 16 };
enum { PATTERNS = (VRAM_SPRITE_COPIES - VRAM_PATTERNS) / PATTERN_WORDS };
enum { LOWER = 1, RIGHT = 2 };

// A row is four bytes of two dots each.
static void split_row(register const uint8_t *dots)
{
    static uint8_t byte, bits, bit;
    for (byte = 0; byte < 4; ++byte) {
        bits = dots[byte];
        for (bit = 8; bit; --bit, bits <<= 1) {
            pen.planes[(uint8_t)(bit - 1) & 3] <<= 1;
            if (bits & 0x80)
                ++pen.planes[(uint8_t)(bit - 1) & 3];
        }
    }
}

static void join_row(register uint8_t *dots)
{
    static uint8_t byte, bits, plane, bit;
    for (byte = 0; byte < 4; ++byte) {
        for (bit = 8; bit; --bit) {
            plane = (uint8_t)(bit - 1) & 3;
            bits = bits << 1 | pen.planes[plane] >> 7;
            pen.planes[plane] <<= 1;
        }
        dots[byte] = bits;
    }
}

static void exchange_with_sprite(uint16_t quarter, uint8_t row, uint8_t writing)
{
    uint16_t address =
        VRAM_PATTERNS + quarter / QUARTERS * PATTERN_WORDS + (quarter & LOWER) * 8 + row;
    uint8_t plane, word[2], side = !(quarter & RIGHT);
    for (plane = 0; plane < PLANES; ++plane, address += SPRITE_PLANE_WORDS) {
        vram_seek(address);
        *(uint16_t *)word = vram_read();
        if (writing) {
            word[side] = pen.planes[plane];
            vram_write(*(uint16_t *)word);
        } else {
            pen.planes[plane] = word[side];
        }
    }
}

static void write_tile_row(uint8_t tile, uint8_t row)
{
    uint16_t address = VRAM_TILES + tile * TILE_WORDS + row;
    vram_seek(address);
    VDC_PUT(pen.planes[0], pen.planes[1]);
    vram_seek(address + UPPER_HALF);
    VDC_PUT(pen.planes[2], pen.planes[3]);
}

static int32_t transfer(uint8_t writing)
{
    uint8_t *dots = regs->a1;
    uint16_t quarter = regs->d1.b;
    uint8_t row, count = regs->d2.b ? QUARTERS : 1;
    quarter *= count;
    if (regs->d1.hb || quarter >= PATTERNS * QUARTERS)
        return REFUSED;
    for (; count; --count, ++quarter) {
        for (row = 0; row < 8; ++row, dots += QUARTER_BYTES / 8) {
            if (writing)
                split_row(dots);
            exchange_with_sprite(quarter, row, writing);
            if (!writing)
                join_row(dots);
            else if (quarter < TILES)
                write_tile_row((uint8_t)quarter, row);
        }
    }
    return DONE;
}

int32_t iocs_sp_defcg(void)
{
    return transfer(1);
}

int32_t iocs_sp_gtpcg(void)
{
    return transfer(0);
}

int32_t iocs_sp_cgclr(void)
{
    uint16_t offset = regs->d1.b * PATTERN_WORDS;
    if ((uint16_t)regs->d1.w >= PATTERNS)
        return REFUSED;
    vram_seek(VRAM_PATTERNS + offset);
    vram_fill(0, PATTERN_WORDS);
    if (offset < TILES * TILE_WORDS) {
        vram_seek(VRAM_TILES + offset);
        vram_fill(0, PATTERN_WORDS);
    }
    return DONE;
}
