#include "firmware/helper/menu/draw.h"

#include <string.h>

#include "firmware/disc/text.h"
#include "firmware/helper/drivers/font.h"

enum { ELLIPSIS = 0x2026, ELLIPSIS_CELLS = 2, TAIL_CELLS = 16 };

static uint32_t next(const char **text)
{
    return (unsigned char)**text < 0x80 ? (uint32_t) * (*text)++ : text_next(text, TEXT_UTF8);
}

int draw_width_of(const char *text)
{
    int cells = 0;
    while (*text)
        cells += font_cells(next(&text));
    return cells;
}

// The end of as much of the text as fits.
static const char *fitting(const char *text, int cells)
{
    for (const char *after = text; *after && (cells -= font_cells(next(&after))) >= 0;)
        text = after;
    return text;
}

// Returns the cells used.
static int write_text(const char *text, const char *end)
{
    int cells = 0;
    while (text < end) {
        uint32_t character = next(&text);
        vda_write(character);
        cells += font_cells(character);
    }
    return cells;
}

static void begin_row(int row, uint8_t colors)
{
    vda_set_cursor(row, 0);
    vda_set_attributes(0);
    vda_set_colors(colors);
    vda_write(' ');
}

void draw_row(int row, uint8_t colors, const char *left, const char *right)
{
    int room = DRAW_WIDTH - draw_width_of(right), excess = draw_width_of(left) - room + !!*right;
    begin_row(row, colors);
    if (excess > 0) {
        const char *head_end = fitting(left, room - TAIL_CELLS - ELLIPSIS_CELLS - 1);
        room -= write_text(left, head_end) + ELLIPSIS_CELLS;
        vda_write(ELLIPSIS);
        left = fitting(head_end, excess + ELLIPSIS_CELLS + 1);
    }
    vda_fill(' ', room - write_text(left, left + strlen(left)));
    write_text(right, right + strlen(right));
    vda_write(' ');
}

// Returns the end of the first row, and steps the text to the second.
static const char *break_row(const char **text)
{
    const char *start = *text, *end = fitting(start, DRAW_WIDTH);
    const char *line_feed = memchr(start, '\n', end - start);
    if (line_feed)
        end = line_feed;
    for (const char *space = end; !line_feed && *end && space > start + DRAW_WIDTH / 2; space--) {
        if (*space == ' ') {
            end = space;
            break;
        }
    }
    *text = end + (*end == ' ' || *end == '\n');
    return end;
}

void draw_paragraph(int row, int rows, uint8_t colors, const char *text)
{
    for (; rows--; row++) {
        const char *start = text, *end = break_row(&text);
        begin_row(row, colors);
        vda_fill(' ', DRAW_WIDTH + 1 - write_text(start, end));
    }
}

int draw_rows_needed(const char *text)
{
    int rows = 0;
    for (; *text; rows++)
        break_row(&text);
    return rows;
}
