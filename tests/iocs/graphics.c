// The graphics calls, beside the same drawings on the canvas.
#include "tests/iocs/scenes.h"

enum { SOLID = -1, WINDOW_LEFT = 13, WINDOW_TOP = 5, WINDOW_RIGHT = 90, WINDOW_BOTTOM = 60 };

#define SHAPE(area, color, style)                                                                  \
    BUFFER((area).left, (area).top, (area).right, (area).bottom, color, style)

static void line(struct area ends, int color, int style)
{
    WORKS(iocs_line(SHAPE(ends, color & 15, style)));
    canvas_line(ends, color, style);
}

static void box(struct area corners, int color)
{
    WORKS(iocs_box(SHAPE(corners, color & 15, SOLID)));
    canvas_box(corners, color);
}

static void fill(struct area corners, int color)
{
    WORKS(iocs_fill(SHAPE(corners, color & 15, 0)));
    canvas_fill(corners, color);
}

static void set_window(struct area window)
{
    WORKS(iocs_window(window.left, window.top, window.right, window.bottom));
    canvas.clip = window;
}

static void expect_point(int x, int y, int color)
{
    uint16_t point = BUFFER(x, y, 99);
    WORKS(iocs_point(point));
    EXPECT_WORD(point + 4, color);
}

static void refuse(void)
{
    GIVES(iocs_wipe(), -1);
    WORKS(iocs_crtmod(MODE_256));
    GIVES(iocs_pset(BUFFER(0, 0, 1)), -1);
    GIVES(iocs_apage(0), -1);
    CALLS(iocs_g_clr_on());
    GIVES(iocs_pset(BUFFER(0, 0, 16)), -2);
    GIVES(iocs_line(BUFFER(0, 0, 9, 9, 16, SOLID)), -2);
    GIVES(iocs_paint(BUFFER(0, 0, 256, 0, 0)), -2);
    GIVES(iocs_window(9, 0, 8, 0), -2);
    GIVES(iocs_window(0, 0, 1024, 0), -2);
    GIVES(iocs_window(0, 0, 0, 256), -3);
}

static void draw_in_a_window(void)
{
    WORKS(iocs_pset(BUFFER(200, 200, 5)));
    WORKS(iocs_wipe());
    fill((struct area){3, 0, 20, 9}, 7);
    set_window((struct area){10, 4, 15, 6});
    WORKS(iocs_wipe());
    canvas_fill(WHOLE_CANVAS, 0);

    set_window((struct area){WINDOW_LEFT, WINDOW_TOP, WINDOW_RIGHT, WINDOW_BOTTOM});
    expect_point(3, 0, 0);
    expect_point(20, 9, 7);
    WORKS(iocs_pset(BUFFER(WINDOW_RIGHT, WINDOW_BOTTOM, 11)));
    canvas_dot(WINDOW_RIGHT, WINDOW_BOTTOM, 11);
    WORKS(iocs_pset(BUFFER(256 + 40, 40, 11)));
    line((struct area){-30, 70, 300, -40}, 9, SOLID);
    line((struct area){50, 55, 41, 13}, 2, 0x3C95);
    box((struct area){100, 30, 70, 50}, 4);
    fill((struct area){30, 300, -5, 57}, 6);
    uint16_t work = reserve(64);
    WORKS(iocs_paint(BUFFER(80, 40, 12, work, work + 63)));
    canvas_flood(80, 40, 1, 12);
    WORKS(iocs_paint(BUFFER(18, 8, 1, work, work + 63)));
    canvas_flood(18, 8, 1 << 7, 1);

    WORKS(iocs_drawmode(1));
    box((struct area){60, 20, 85, 35}, INVERTED);
    box((struct area){75, 42, 75, 46}, INVERTED);
    line((struct area){14, 6, 88, 48}, INVERTED, SOLID);
    fill((struct area){77, 28, 83, 33}, INVERTED);
    GIVES(iocs_drawmode(-1), 1);
    GIVES(iocs_drawmode(0), 1);
    set_window(WHOLE_CANVAS);
}

static void symbol(int x, int y, const char *character, int wide, int high, int size, int turns)
{
    uint16_t twice = text(format_text("%s%s", character, character));
    struct letter letter = font_letter(shift_jis_code(character), size == 1 ? 16 : 12);
    WORKS(iocs_symbol(BUFFER(x, y, twice, high << 8 | wide, 13, turns << 8 | size)));
    wide *= size == 2 ? 2 : 1;
    high *= size == 2 ? 2 : 1;
    for (int down = 0; down < letter.height * high; down++) {
        for (int across = 0; across < 2 * letter.width * wide; across++) {
            const int xs[] = {across, down, -across, -down}, ys[] = {down, -across, -down, across};
            if (has_ink(&letter, across / wide % letter.width, down / high))
                canvas_dot(x + xs[turns], y + ys[turns], 13);
        }
    }
}

static void draw_patterns(void)
{
    struct letter letter = {11, 3, {0x5A3, 0x1F0, 0x401}};
    uint8_t bytes[6];
    uint16_t pattern = BUFFER(letter.width, letter.height);
    hand_over(bytes, letter_bytes(&letter, bytes));
    CALLS(iocs_gcolor(10));
    CALLS(iocs_gbitput(72, 44, pattern));
    canvas_letter(72, 44, letter, 1, 1, 10, NO_COLOR);
    CALLS(iocs_gbitput2(250, 100, 3, pattern));
    canvas_letter(250, 100, letter, 1, 1, 10, 3);
    CALLS(iocs_gbitput3(-2, 100, 3, 2, pattern));
    canvas_letter(-2, 100, letter, 3, 2, 10, NO_COLOR);

    symbol(120, 120, "字", 1, 1, 1, 0);
    symbol(110, 118, "R", 2, 1, 0, 1);
    symbol(108, 160, "ｱ", 1, 2, 0, 2);
    symbol(190, 110, "j", 1, 1, 2, 3);
}

// Five dots by three, so that rows start in both halves of a byte.
static void copy_areas(void)
{
    enum { X = 72, Y = 43, WIDTH = 5, HEIGHT = 3, SIZE = 8, LEFT_OUT = 12 };
    uint8_t packed[SIZE] = {0};
    for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
        int x = dot % WIDTH, y = dot / WIDTH, color = canvas.dots[Y + y][X + x];
        packed[dot / 2] |= dot % 2 ? color : color << 4;
        canvas_dot(200 + x, 20 + y, color);
        canvas_dot(211 + x, 20 + y, color);
        canvas_dot(222 + x, 20 + y, color == LEFT_OUT ? NO_COLOR : color);
    }
    uint16_t buffer = reserve(SIZE), end = buffer + SIZE - 1;
    WORKS(iocs_getgrm(BUFFER(X, Y, X + WIDTH - 1, Y + HEIGHT - 1, buffer, end)));
    EXPECT_BYTES(buffer, packed, SIZE);
    WORKS(iocs_putgrm(BUFFER(200, 20, 204, 22, buffer, end)));
    GIVES(iocs_putgrm(BUFFER(200, 20, 204, 22, buffer, end - 1)), -3);
    GIVES(iocs_getgrm(BUFFER(200, 20, 199, 22, buffer, end)), -2);

    uint16_t image = BUFFER(WIDTH, HEIGHT, 0, 0, 0, 0, 0);
    CALLS(iocs_gv_get(X, Y, image));
    EXPECT_WORD(image + 4, 15);
    EXPECT_BYTES(image + 6, packed, SIZE);
    WORKS(iocs_gv_put(211, 20, image));
    WORKS(iocs_gv_put_masked(222, 20, LEFT_OUT, image));
    GIVES(iocs_gv_put(0, 0, BUFFER(1, 1, 255, 0)), -1);
}

void check_graphics(struct venue venue)
{
    begin_iocs();
    refuse();
    draw_in_a_window();
    draw_patterns();
    copy_areas();
    assert_vram_shows_canvas(run_iocs(venue, 200).vram, BITMAP);
}
