#include "tests/drivers/canvas.h"

#include <math.h>
#include <stdlib.h>

struct canvas canvas = {.clip = {0, 0, CANVAS_DOTS - 1, CANVAS_DOTS - 1}, .planes = 15};

static bool is_inside(int x, int y)
{
    return x >= canvas.clip.left && x <= canvas.clip.right && y >= canvas.clip.top &&
           y <= canvas.clip.bottom;
}

void canvas_dot(int x, int y, int color)
{
    if (color == NO_COLOR || !is_inside(x, y))
        return;
    canvas.dots[y][x] ^= (color == INVERTED ? 15 : canvas.dots[y][x] ^ color) & canvas.planes;
}

static void draw_rectangle(struct area corners, int color, bool filled)
{
    int left = fmin(corners.left, corners.right), right = fmax(corners.left, corners.right);
    int top = fmin(corners.top, corners.bottom), bottom = fmax(corners.top, corners.bottom);
    for (int y = top; y <= bottom; y++) {
        for (int x = left; x <= right; x++) {
            if (filled || x == left || x == right || y == top || y == bottom)
                canvas_dot(x, y, color);
        }
    }
}

void canvas_fill(struct area corners, int color)
{
    draw_rectangle(corners, color, true);
}

void canvas_box(struct area corners, int color)
{
    draw_rectangle(corners, color, false);
}

void canvas_line(struct area ends, int color, uint16_t style)
{
    int across = ends.right - ends.left, down = ends.bottom - ends.top;
    double steps = fmax(abs(across), abs(down));
    for (int step = 0; step <= steps; step++) {
        if (style << step % 16 & 0x8000)
            canvas_dot(ends.left + (step ? lround(across * step / steps) : 0),
                       ends.top + (step ? lround(down * step / steps) : 0), color);
    }
}

void canvas_flood(int x, int y, uint16_t open_colors, int color)
{
    static int waiting[4 * CANVAS_DOTS * CANVAS_DOTS][2];
    int count = 1;
    waiting[0][0] = x;
    waiting[0][1] = y;
    while (count--) {
        x = waiting[count][0];
        y = waiting[count][1];
        if (!is_inside(x, y) || canvas.dots[y][x] == color ||
            !(open_colors >> canvas.dots[y][x] & 1))
            continue;
        canvas.dots[y][x] = color;
        for (int side = 0; side < 4; side++, count++) {
            waiting[count][0] = x + (side == 0) - (side == 1);
            waiting[count][1] = y + (side == 2) - (side == 3);
        }
    }
}

void canvas_letter(int x, int y, struct letter letter, int wide, int high, int ink, int paper)
{
    for (int down = 0; down < letter.height * high; down++) {
        for (int across = 0; across < letter.width * wide; across++)
            canvas_dot(x + across, y + down,
                       has_ink(&letter, across / wide, down / high) ? ink : paper);
    }
}

uint16_t word_in_vram(struct bytes vram, uint16_t address)
{
    return vram.data[2 * address] | vram.data[2 * address + 1] << 8;
}

int dot_in_vram(struct bytes vram, uint16_t bitmap, int x, int y)
{
    const uint8_t *row = vram.data + 2 * (bitmap + (y / 8 * 32 + x / 8) * 16 + y % 8);
    int color = 0;
    for (int plane = 0; plane < 4; plane++)
        color |= (row[plane / 2 * 16 + plane % 2] >> (7 - x % 8) & 1) << plane;
    return color;
}

void assert_vram_shows_canvas(struct bytes vram, uint16_t bitmap)
{
    for (int y = 0; y < CANVAS_DOTS; y++) {
        for (int x = 0; x < CANVAS_DOTS; x++) {
            if (dot_in_vram(vram, bitmap, x, y) != canvas.dots[y][x])
                fail_msg("(%d, %d) has colour %d, not %d", x, y, dot_in_vram(vram, bitmap, x, y),
                         canvas.dots[y][x]);
        }
    }
}
