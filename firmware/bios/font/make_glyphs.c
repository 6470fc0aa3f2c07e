// Runs on the build machine. Converts four fonts to the layout of layout.h, on standard output.
#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "firmware/bios/font/layout.h"
#include "firmware/bios/font/pcf.h"

enum { JIS_OFFSET = 0x20, BANK_BYTES = 0x2000, LONGEST_RECORD = SMALL_BYTES + 4 + 32 };

static uint16_t large[GLYPHS][LARGE_DOTS], small[GLYPHS][LARGE_DOTS];
static uint8_t rom[RECORDS_AT + GLYPHS * LONGEST_RECORD];
static size_t size = LARGE_HALVES_AT;

static void read_full_width(const char *path, int dots, uint16_t (*glyphs)[LARGE_DOTS])
{
    pcf_load(path);
    for (int number = 0; number < GLYPHS; number++) {
        int row = number / CELLS_IN_A_ROW + 1;
        int cell = number % CELLS_IN_A_ROW + 1;
        if (row > LAST_SYMBOL_ROW)
            row += SKIPPED_ROWS;
        pcf_read_glyph((JIS_OFFSET + row) << 8 | (JIS_OFFSET + cell), dots, dots, glyphs[number]);
    }
}

static void put_plain(const uint16_t *rows, int width, int height)
{
    for (int dot = 0; dot < width * height; dot++) {
        rom[size] = rom[size] << 1 | (rows[dot / width] >> (15 - dot % width) & 1);
        size += dot % 8 == 7;
    }
}

static void put_packed(const uint16_t *rows)
{
    uint8_t above[2] = {0};
    uint8_t *flags = NULL;
    for (int i = 0; i < 2 * LARGE_DOTS; i++) {
        if (i % PACKED_PART_BYTES == 0)
            flags = rom + size++;
        uint8_t byte = i % 2 ? rows[i / 2] : rows[i / 2] >> 8;
        if (byte != above[i % 2]) {
            *flags |= 0x80 >> i % PACKED_PART_BYTES;
            rom[size++] = above[i % 2] = byte;
        }
    }
}

static void put_half_width(const char *path, int height)
{
    pcf_load(path);
    for (int number = 0; number < HALF_GLYPHS; number++) {
        uint16_t rows[LARGE_DOTS];
        int code =
            number < ROMAN_GLYPHS ? FIRST_ROMAN + number : FIRST_KANA + number - ROMAN_GLYPHS;
        pcf_read_glyph(code, height / 2, height, rows);
        put_plain(rows, height / 2, height);
    }
}

static bool is_blank(int number)
{
    for (int row = 0; row < LARGE_DOTS; row++) {
        if (large[number][row] || small[number][row])
            return false;
    }
    return true;
}

static void put_record(int number)
{
    uint8_t *group = rom + number / GROUP_CELLS * GROUP_BYTES;
    int cell = number % GROUP_CELLS;
    size_t start = size;
    if (cell == 0) {
        group[0] = start / BANK_BYTES;
        group[1] = start % BANK_BYTES >> 8;
        group[2] = start & 0xFF;
    }
    if (number == 0 || !is_blank(number)) {
        put_plain(small[number], SMALL_DOTS, SMALL_DOTS);
        put_packed(large[number]);
    }
    if (cell < GROUP_CELLS - 1)
        group[PLACE_BYTES + cell] = size - start;
    else if (size == start)
        group[0] |= LAST_IS_BLANK;
}

int main(int count, char **words)
{
    if (count != 5)
        errx(EXIT_FAILURE, "usage: make-glyphs 16X16_FONT 12X12_FONT 8X16_FONT 6X12_FONT");
    read_full_width(words[1], LARGE_DOTS, large);
    read_full_width(words[2], SMALL_DOTS, small);
    put_half_width(words[3], LARGE_DOTS);
    put_half_width(words[4], SMALL_DOTS);
    for (int number = 0; number < GLYPHS; number++)
        put_record(number);
    if (fwrite(rom, 1, size, stdout) != size || fflush(stdout))
        err(EXIT_FAILURE, "standard output");
    return 0;
}
