#include "firmware/helper/hbios/vda.h"

#include "firmware/helper/drivers/font.h"
#include "firmware/helper/drivers/keys.h"
#include "firmware/helper/hardware.h"

enum { CELLS = VDA_ROWS * VDA_COLUMNS, NO_CURSOR = 0xF0, TYPE_OVERLAY = 0x60 };
enum { ATTRIBUTES = VDA_BLINK | VDA_UNDERLINE | VDA_REVERSE, RIGHT_HALF = 0x80 };
enum { LINE_DOTS = (1 << OVERLAY_CELL_DOTS) - 1 };

const struct hbios_device vda_device = {"overlay", TYPE_OVERLAY, .base = HELPER_OVERLAY_BASE};

// Cleared when first used and not at start-up, as most starts show nothing.
static struct vda_cell cells[CELLS] __attribute__((section(".preserve")));
static bool cells_are_drawn;

static enum vda_mode mode = VDA_HIDDEN;
static const uint8_t *own_font;
static struct vda_cell pen = {' ', VDA_WHITE, 0};
static int cursor;
static uint8_t cursor_lines = NO_CURSOR;

static struct glyph glyph_of(uint16_t character, bool right_half)
{
    if (!own_font || character > UINT8_MAX)
        return font_glyph(character, right_half);
    struct glyph glyph = {0};
    for (int line = 0; line < VDA_FONT_LINES; line++)
        glyph_flip(&glyph, line, own_font[character * VDA_FONT_LINES + line] >> 2);
    return glyph;
}

static void draw(int place)
{
    struct vda_cell cell = cells[place];
    struct glyph glyph = glyph_of(cell.character, cell.attributes & RIGHT_HALF);
    if (cell.attributes & VDA_UNDERLINE)
        glyph.strips[OVERLAY_CELL_STRIPS - 1] |= LINE_DOTS;
    for (int line = cursor_lines >> 4; place == cursor && line <= (cursor_lines & 0xF); line++) {
        if (line < VDA_FONT_LINES)
            glyph_flip(&glyph, line, LINE_DOTS);
    }
    uint32_t inverse = cell.attributes & VDA_REVERSE ? 0xFFFFFF : 0;
    int first = place + place / VDA_COLUMNS * (OVERLAY_CELL_STRIPS - 1) * VDA_COLUMNS;
    for (int strip = 0; strip < OVERLAY_CELL_STRIPS; strip++)
        helper_reg(HELPER_OVERLAY_BASE)[first + strip * VDA_COLUMNS] =
            (uint32_t)cell.colors << 24 | (glyph.strips[strip] ^ inverse);
}

static void prepare(void)
{
    for (int place = 0; !cells_are_drawn && place < CELLS; place++) {
        cells[place] = (struct vda_cell){' ', VDA_WHITE, 0};
        draw(place);
    }
    cells_are_drawn = true;
}

static void put(int place, struct vda_cell cell)
{
    const struct vda_cell *old = &cells[place];
    if (old->character != cell.character || old->colors != cell.colors ||
        old->attributes != cell.attributes) {
        cells[place] = cell;
        draw(place);
    }
}

static void move_cursor(int place)
{
    int old = cursor;
    cursor = place < CELLS ? place : 0;
    if (cursor_lines != NO_CURSOR) {
        draw(old);
        draw(cursor);
    }
}

void vda_reset(void)
{
    pen = (struct vda_cell){' ', VDA_WHITE, 0};
    vda_set_cursor_style(NO_CURSOR);
    for (int place = 0; place < CELLS; place++)
        put(place, pen);
    cursor = 0;
    vda_key_flush();
}

enum hbios_status vda_initialize(enum vda_mode new_mode, const uint8_t *font)
{
    if (new_mode > VDA_HIDDEN)
        return HB_OUT_OF_RANGE;
    mode = new_mode;
    *panel_reg(PANEL_OVERLAY) = 0;
    keys_take_pad(mode == VDA_WITH_KEYS);
    cells_are_drawn = cells_are_drawn && !font && !own_font;
    own_font = font;
    vda_reset();
    *panel_reg(PANEL_OVERLAY) = mode != VDA_HIDDEN;
    return HB_OK;
}

enum vda_mode vda_mode(void)
{
    return mode;
}

void vda_get_font(uint8_t *font)
{
    for (int character = 0; character <= UINT8_MAX; character++) {
        struct glyph glyph = glyph_of(character, false);
        for (int line = 0; line < VDA_FONT_LINES; line++)
            *font++ = glyph_line(&glyph, line) << 2;
    }
}

void vda_set_cursor_style(uint8_t lines)
{
    prepare();
    cursor_lines = lines;
    draw(cursor);
}

static bool is_on_screen(int row, int column)
{
    return row >= 0 && row < VDA_ROWS && column >= 0 && column < VDA_COLUMNS;
}

enum hbios_status vda_set_cursor(int row, int column)
{
    if (!is_on_screen(row, column))
        return HB_OUT_OF_RANGE;
    move_cursor(row * VDA_COLUMNS + column);
    return HB_OK;
}

void vda_set_attributes(uint8_t attributes)
{
    pen.attributes = attributes & ATTRIBUTES;
}

void vda_set_colors(uint8_t colors)
{
    pen.colors = colors;
}

void vda_write(uint32_t character)
{
    prepare();
    struct vda_cell cell = pen;
    cell.character = character <= UINT16_MAX ? character : '?';
    for (int left = font_cells(character); left; left--, cell.attributes |= RIGHT_HALF) {
        put(cursor, cell);
        move_cursor(cursor + 1);
    }
}

void vda_fill(uint32_t character, unsigned count)
{
    // More than two screenfuls would leave nothing else behind.
    if (count > 2 * CELLS)
        count = CELLS + count % CELLS;
    while (count--)
        vda_write(character);
}

enum hbios_status vda_copy(int row, int column, unsigned count)
{
    int from = row * VDA_COLUMNS + column;
    if (!is_on_screen(row, column) || from + count > CELLS || cursor + count > CELLS)
        return HB_OUT_OF_RANGE;
    prepare();
    for (unsigned i = 0; i < count; i++)
        put(cursor + i, cells[from + i]);
    return HB_OK;
}

void vda_scroll(int lines)
{
    prepare();
    for (int i = 0; i < CELLS; i++) {
        int to = lines > 0 ? i : CELLS - 1 - i, from = to + lines * VDA_COLUMNS;
        put(to, from >= 0 && from < CELLS ? cells[from] : pen);
    }
}

struct vda_cell vda_read(void)
{
    prepare();
    struct vda_cell cell = cells[cursor];
    cell.attributes &= ATTRIBUTES;
    return cell;
}
