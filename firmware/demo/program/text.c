#include "firmware/demo/program/text.h"

#include "firmware/bios/include/bios.h"
#include "firmware/bios/include/video.h"
#include "firmware/demo/layout.h"

enum { COLUMNS = SCREEN_WIDTH / 8, STATUS_ROW = MAP_ROWS + 1, END_ROW = MAP_ROWS + 3 };
enum { TILE_WORDS = 16, GLYPHS = 96, INK = 15 };
enum { PLAIN_PALETTE = PICTURE_PALETTES, LABEL_PALETTE };

#define MAP_ENTRY(palette, character)                                                              \
    ((uint16_t)(palette) << 12 | (VRAM_FONT / TILE_WORDS - ' ' + (character)))

static void move_font(void)
{
    static uint16_t words_left;
    ex_setred((ASCII_TILES + ' ') * TILE_WORDS);
    ex_setwrt(VRAM_FONT);
    for (words_left = GLYPHS * TILE_WORDS; words_left; --words_left)
        vram_put(vram_get());
}

void text_start(void)
{
    uint8_t row;
    move_font();
    for (row = 0; row < END_ROW; ++row)
        text_line(row, "");
    set_color(0, COLOR(0, 0, 1));
    set_color(256, COLOR(0, 0, 1));
    set_color(PLAIN_PALETTE * 16 + INK, COLOR(5, 5, 7));
    set_color(LABEL_PALETTE * 16 + INK, COLOR(7, 6, 2));
}

static void put_spaces(uint8_t count)
{
    while (count--)
        vram_put(MAP_ENTRY(PLAIN_PALETTE, ' '));
}

void text_line(uint8_t row, const char *text)
{
    const char *next;
    uint8_t spare = COLUMNS;
    uint8_t palette = PLAIN_PALETTE;
    for (next = text; *next; ++next)
        spare -= *next != '{' && *next != '}';
    ex_setwrt(row * MAP_COLUMNS);
    put_spaces(spare / 2);
    for (next = text; *next; ++next) {
        if (*next == '{')
            palette = LABEL_PALETTE;
        else if (*next == '}')
            palette = PLAIN_PALETTE;
        else
            vram_put(MAP_ENTRY(palette, *next));
    }
    put_spaces(spare - spare / 2);
}

void text_status(const char *text)
{
    text_line(STATUS_ROW, text);
}

void text_digits(char *where, uint8_t byte)
{
    static const char digits[] = "0123456789ABCDEF";
    where[0] = digits[byte >> 4];
    where[1] = digits[byte & 15];
}

uint8_t text_report(uint8_t error)
{
    static char message[] = "Disc error {$00}";
    if (error) {
        text_digits(message + sizeof "Disc error {", error);
        text_status(message);
    }
    return error;
}
