#include "firmware/bios/font/pcf.h"

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { TABLE_METRICS = 0x04, TABLE_BITMAPS = 0x08, TABLE_ENCODINGS = 0x20 };
enum { FORMAT_PADDING = 0x03, FORMAT_HIGH_FIRST = 0x0C, FORMAT_COMPRESSED = 0x100 };
enum { NO_GLYPH = 0xFFFF, METRIC_BIAS = 0x80 };

static struct {
    const char *path;
    uint8_t bytes[1 << 22];
    size_t size;
    size_t metrics, bitmaps, encodings; // where each table starts
} font;

static uint32_t high_first(size_t at, int bytes)
{
    if (at + bytes > font.size)
        errx(EXIT_FAILURE, "%s: the font is cut short", font.path);
    uint32_t value = 0;
    for (int i = 0; i < bytes; i++)
        value = value << 8 | font.bytes[at + i];
    return value;
}

static uint32_t low_first(size_t at)
{
    return __builtin_bswap32(high_first(at, 4));
}

// Each entry of the contents is a type, a format, a size and an offset.
static size_t find_table(uint32_t type, uint32_t needed_format)
{
    for (uint32_t entry = 0; entry < low_first(4); entry++) {
        size_t at = 8 + 16 * (size_t)entry;
        if (low_first(at) == type && (low_first(at + 4) & needed_format) == needed_format)
            return low_first(at + 12);
    }
    errx(EXIT_FAILURE, "%s: no table of type %u in the format that Debian's fonts use", font.path,
         type);
}

void pcf_load(const char *path)
{
    gzFile file = gzopen(path, "rb");
    if (!file)
        err(EXIT_FAILURE, "%s", path);
    int size = gzread(file, font.bytes, sizeof font.bytes);
    gzclose(file);
    if (size < 4 || memcmp(font.bytes, "\1fcp", 4) != 0)
        errx(EXIT_FAILURE, "%s: not a PCF font", path);
    font.path = path;
    font.size = size;
    font.metrics = find_table(TABLE_METRICS, FORMAT_HIGH_FIRST | FORMAT_COMPRESSED);
    font.bitmaps = find_table(TABLE_BITMAPS, FORMAT_HIGH_FIRST);
    font.encodings = find_table(TABLE_ENCODINGS, FORMAT_HIGH_FIRST);
}

static uint32_t glyph_at(uint32_t first_byte, uint32_t second_byte)
{
    uint32_t second_from = high_first(font.encodings + 4, 2);
    uint32_t second_to = high_first(font.encodings + 6, 2);
    uint32_t first_from = high_first(font.encodings + 8, 2);
    uint32_t first_to = high_first(font.encodings + 10, 2);
    if (first_byte < first_from || first_byte > first_to || second_byte < second_from ||
        second_byte > second_to)
        return NO_GLYPH;
    size_t index =
        (first_byte - first_from) * (second_to - second_from + 1) + second_byte - second_from;
    return high_first(font.encodings + 14 + 2 * index, 2);
}

// The metrics are the left edge, right edge, advance, ascent and descent.
static void check_size(uint32_t glyph, int wanted_width, int wanted_height)
{
    size_t at = font.metrics + 6 + 5 * (size_t)glyph;
    int width = (int)high_first(at + 1, 1) - (int)high_first(at, 1);
    int height = (int)high_first(at + 3, 1) + (int)high_first(at + 4, 1) - 2 * METRIC_BIAS;
    if (width != wanted_width || height != wanted_height)
        errx(EXIT_FAILURE, "%s: glyph %u is %d x %d dots, not %d x %d", font.path, glyph, width,
             height, wanted_width, wanted_height);
}

void pcf_read_glyph(uint16_t code, int width, int height, uint16_t *rows)
{
    uint32_t glyph = glyph_at(code >> 8, code & 0xFF);
    memset(rows, 0, height * sizeof *rows);
    if (glyph == NO_GLYPH)
        return;
    check_size(glyph, width, height);
    size_t padding = (size_t)1 << (low_first(font.bitmaps) & FORMAT_PADDING);
    size_t row_bytes = ((width + 7) / 8 + padding - 1) / padding * padding;
    size_t at = font.bitmaps + 8 + 4 * (size_t)high_first(font.bitmaps + 4, 4) + 16;
    at += high_first(font.bitmaps + 8 + 4 * (size_t)glyph, 4);
    for (int y = 0; y < height; y++)
        rows[y] = high_first(at + y * row_bytes, 2) & ~(0xFFFF >> width);
}
