#include "tests/helper/screen.h"

#include "firmware/disc/text.h"
#include "firmware/helper/drivers/font.h"
#include "sim/run/image.h"

enum { CELL_LINES = OVERLAY_CELL_STRIPS * OVERLAY_STRIP_LINES, OVERLAY_WIDTH = 360 };

void look(void)
{
    settle();
    run_frames(2);
}

bool screen_has_overlay(void)
{
    return machine_last_frame(machine)->widths[0] == OVERLAY_WIDTH;
}

int screen_dot(int row, int column, int x, int y)
{
    return machine_last_frame(machine)
        ->dots[OVERLAY_TOP + row * CELL_LINES + y][OVERLAY_LEFT + column * OVERLAY_CELL_DOTS + x];
}

// All the glyph's ink has one colour, and all its paper another.
static bool cell_shows(int row, int column, struct glyph glyph)
{
    int colors[2] = {-1, -1};
    for (int y = 0; y < CELL_LINES; y++) {
        for (int x = 0; x < OVERLAY_CELL_DOTS; x++) {
            int *color = &colors[glyph_line(&glyph, y) >> (OVERLAY_CELL_DOTS - 1 - x) & 1];
            if (*color >= 0 && *color != screen_dot(row, column, x, y))
                return false;
            *color = screen_dot(row, column, x, y);
        }
    }
    return colors[0] != colors[1];
}

bool screen_has_at(int row, int column, const char *text)
{
    while (*text) {
        uint32_t character = text_next(&text, TEXT_UTF8);
        for (int half = 0; half < font_cells(character); half++, column++) {
            if (column == OVERLAY_COLUMNS || !cell_shows(row, column, font_glyph(character, half)))
                return false;
        }
    }
    return screen_has_overlay();
}

int screen_row_of(const char *text)
{
    for (int cell = 0; cell < OVERLAY_ROWS * OVERLAY_COLUMNS; cell++) {
        if (screen_has_at(cell / OVERLAY_COLUMNS, cell % OVERLAY_COLUMNS, text))
            return cell / OVERLAY_COLUMNS;
    }
    return -1;
}

void assert_on_screen(const char *text)
{
    if (screen_row_of(text) >= 0)
        return;
    struct palette palette;
    struct image *image = test_allocate(sizeof *image);
    palette_fill(&palette, false);
    image_from_frame(image, machine_last_frame(machine), &palette);
    image_write(image, scratch_path("screen.png"));
    fail_msg("\"%s\" is not on %s", text, scratch_path("screen.png"));
}
