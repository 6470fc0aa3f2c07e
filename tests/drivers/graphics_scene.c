// GRP_BIOS by its manual, beside the same drawings on the canvas.
#include "tests/drivers/canvas.h"
#include "tests/drivers/scenes.h"

#include <string.h>

enum { BITMAP = 0x1800, PAINT_STACK = 0xB000, SOLID = 0xFFFF };
enum { FONT_16, FONT_12, FONT_8, FONT_USER, NO_PAPER = 0x40, NO_INK = 0x80 };

#define XY(x, y) ((x) << 8 | (y))

static void graphics(uint8_t function, uint16_t results, struct arguments arguments)
{
    arguments.dh = function;
    make_call(GRP_BIOS, GIVES_A | results, arguments);
}

#define GRAPHICS(function, results, ...)                                                           \
    AT_THIS_LINE(graphics(function, results, (struct arguments){.ax = __VA_ARGS__}))

static void draw_shape(uint8_t function, struct area at, uint8_t color)
{
    GRAPHICS(function, 0, XY(at.left, at.top), XY(at.right, at.bottom), .dl = color);
    if (function == VI_PSET)
        canvas_dot(at.left, at.top, color);
    else if (function == VI_LINE)
        canvas_line(at, color, SOLID);
    else if (function == VI_BOX)
        canvas_box(at, color);
    else
        canvas_fill(at, color);
}

static void check_point(int x, int y)
{
    GRAPHICS(VI_POINT, 0, XY(x, y));
    EXPECT_A(canvas.dots[y][x]);
}

static void flood(int x, int y, uint8_t color)
{
    GRAPHICS(VI_FLOOD, 0, XY(x, y), .dl = color);
    EXPECT_A(0);
    canvas_flood(x, y, 1 << canvas.dots[y][x], color);
}

static void paint(int x, int y, uint16_t borders, uint8_t color)
{
    GRAPHICS(VI_PAINT, 0, XY(x, y), borders, .dl = color);
    EXPECT_A(0);
    canvas_flood(x, y, ~borders, color);
}

// The 8-dot font is drawn in its source as rows of eight characters, a line of dots each.
static struct letter small_letter(char code)
{
    enum { LINE = 8 * 9, ROW = 8 * LINE + 1 };
    const uint8_t *dots = read_file("firmware/bios/art/font.txt").data;
    struct letter letter = {8, 8, {0}};
    dots += (code - ' ') / 8 * ROW + (code - ' ') % 8 * 9;
    for (int dot = 0; dot < 64; dot++)
        letter.rows[dot / 8] = letter.rows[dot / 8] << 1 | (dots[dot / 8 * LINE + dot % 8] == '#');
    return letter;
}

static struct letter choose_letter(int font, uint16_t *code)
{
    static const char *const characters[] = {"漢", "字", "ぱ", "Ｒ", "鬼", "ｱ", "g"};
    struct letter letter = {16, 16, {0}};
    uint8_t bytes[32];
    if (font == FONT_8) {
        *code = '!' + random_below(94);
        return small_letter(*code);
    }
    if (font != FONT_USER) {
        *code = shift_jis_code(characters[random_below(COUNT_OF(characters))]);
        return font_letter(*code, font == FONT_16 ? 16 : 12);
    }
    for (int row = 0; row < 16; row++)
        letter.rows[row] = random_bits() & 0xFFFF;
    *code = hand_over(bytes, letter_bytes(&letter, bytes));
    return letter;
}

// A magnification of 0 asks for VI_PUTFONT.
static void draw_letter(int x, int y, int font, int wide, int high, uint8_t mode)
{
    uint16_t code;
    uint8_t ink = random_below(16), paper = random_below(16);
    struct letter letter = choose_letter(font, &code);
    if (wide) {
        GRAPHICS(VI_SYMBOL, 0, XY(x, y), code, mode | font << 4 | paper, high << 4 | wide, ink);
    } else {
        GRAPHICS(VI_GFONT, 0, font == FONT_USER ? 4 : font);
        GRAPHICS(VI_PUTFONT, 0, XY(x, y), code, mode | paper, .dl = ink);
        wide = high = 1;
    }
    EXPECT_A(0);
    canvas_letter(x, y, letter, wide, high, mode & NO_INK ? NO_COLOR : ink,
                  mode & NO_PAPER ? NO_COLOR : paper);
}

// Over the font that the BIOS leaves in VRAM, so that there is something to clear.
static void start(void)
{
    GRAPHICS(VI_GINIT, 0, BITMAP, PAINT_STACK);
    GRAPHICS(VI_CLS, 0, 0);
}

void script_graphics_calls(void)
{
    start();
    GRAPHICS(VI_CASHCLR, 0, 0);
    GRAPHICS(VI_STRTADR, GIVES_AX | GIVES_BX, 0);
    EXPECT_WORD(PLACE_OUT + AL, BITMAP);
    EXPECT_WORD(PLACE_OUT + BL, PAINT_STACK);
    GRAPHICS(VI_GETADRS, GIVES_AX | GIVES_BH, XY(203, 78));
    EXPECT_WORD(PLACE_OUT + AL, BITMAP + (9 * 32 + 25) * 16 + 6);
    EXPECT_BYTES(PLACE_OUT + BH, "\3", 1);

    draw_shape(VI_PSET, (struct area){255, 255, 0, 0}, 13);
    draw_shape(VI_BOX, (struct area){40, 22, 5, 9}, 3);
    draw_shape(VI_LINE, (struct area){5, 9, 40, 22}, 6);
    draw_shape(VI_LINE, (struct area){30, 30, 25, 0}, 9);
    draw_shape(VI_BOXF, (struct area){255, 100, 229, 104}, 10);
    flood(7, 20, 12);
    paint(38, 11, 1 << 3 | 1 << 6 | 1 << 9, 5);
    check_point(255, 255);
    check_point(26, 8);
    check_point(100, 100);

    draw_letter(60, 60, FONT_16, 0, 0, 0);
    draw_letter(83, 61, FONT_USER, 0, 0, NO_PAPER);
    draw_letter(101, 59, FONT_8, 0, 0, NO_INK);
    draw_letter(243, 246, FONT_12, 3, 2, 0);
    GRAPHICS(VI_SYMBOL, 0, 0, shift_jis_code("弌"), .ch = 0x11, .dl = 1);
    EXPECT_A(1);
    GRAPHICS(VI_SYMBOL + 1, 0, 0);
    EXPECT_A(1);

    // Two columns and three rows from the bitmap's (4, 5) to the map's (31, 2), where they wrap.
    GRAPHICS(VI_GWINDOW, 0, XY(31, 2), XY(4, 5), .ch = 2, .cl = 3, .dl = 7);
    EXPECT_VRAM(2 * 32 + 31, 0x7000 + BITMAP / 16 + 5 * 32 + 4);
    EXPECT_VRAM(4 * 32 + 0, 0x7000 + BITMAP / 16 + 7 * 32 + 5);
}

static int within(int place)
{
    return place < 0 ? 0 : place > 255 ? 255 : place;
}

static int near(int centre, int reach)
{
    return within(centre + (int)random_below(2 * reach + 1) - reach);
}

// Filling the whole bitmap would take seconds.
static void fill_in_a_fence(int x, int y, bool by_color, uint8_t color)
{
    enum { REACH = 24 };
    uint8_t fence = (canvas.dots[y][x] + 1) % 16;
    draw_shape(
        VI_BOX,
        (struct area){within(x - REACH), within(y - REACH), within(x + REACH), within(y + REACH)},
        fence);
    if (by_color)
        flood(x, y, color);
    else
        paint(x, y, (random_bits() & 0x6DB6) | 1 << fence, color);
}

void script_random_drawings(int count)
{
    start();
    while (count--) {
        int x = near(128, 140), y = near(128, 140), kind = random_below(12);
        int reach = random_below(3) ? 20 : kind < 6 ? 255 : 2;
        struct area at = {x, y, near(x, reach), near(y, reach)};
        uint8_t color = random_below(16);
        if (kind < 7)
            draw_shape(kind < 4 ? VI_LINE : kind < 6 ? VI_BOX : VI_BOXF, at, color);
        else if (kind == 7)
            draw_shape(VI_PSET, at, color);
        else if (kind <= 9)
            fill_in_a_fence(x, y, kind == 8, color);
        else
            draw_letter(x, y, random_below(4), random_below(4), 1 + random_below(3),
                        random_below(3) << 6);
        check_point(at.right, at.bottom);
    }
}

void check_drawings(struct venue venue, int frames)
{
    assert_vram_shows_canvas(run_script(venue, (struct play){.frames = frames}).vram, BITMAP);
}
