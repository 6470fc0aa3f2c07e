// Lines and boxes.
#include "firmware/bios/graphics/graphics.h"

static uint8_t left, top, right, bottom;

static void find_corners(void)
{
    left = call.ah < call.bh ? call.ah : call.bh;
    right = call.ah ^ call.bh ^ left;
    top = call.al < call.bl ? call.al : call.bl;
    bottom = call.al ^ call.bl ^ top;
}

static void step_x(void)
{
    pen.x += call.ah < call.bh ? 1 : -1;
}

static void step_y(void)
{
    pen.y += call.al < call.bl ? 1 : -1;
}

// Bresenham's: the nearest dot at each step along the longer axis, a tie going towards the end.
void draw_line(void)
{
    uint8_t width, height, longer, shorter, steps;
    uint16_t error;
    find_corners();
    width = right - left;
    height = bottom - top;
    longer = width > height ? width : height;
    shorter = width ^ height ^ longer;
    error = longer / 2;
    draw_dot();
    for (steps = longer; steps; --steps) {
        error += shorter;
        if (error >= longer) {
            error -= longer;
            step_x();
            step_y();
        } else if (width > height) {
            step_x();
        } else {
            step_y();
        }
        draw_dot();
    }
}

static void draw_row(void)
{
    pen.x = left;
    draw_span(right, ALL_DOTS);
}

void draw_box(void)
{
    find_corners();
    for (pen.y = top; pen.y != bottom; ++pen.y) {
        pen.x = left;
        draw_dot();
        pen.x = right;
        draw_dot();
    }
    draw_row();
    pen.y = top;
    draw_row();
}

void fill_box(void)
{
    find_corners();
    for (pen.y = top; pen.y != bottom; ++pen.y)
        draw_row();
    draw_row();
}
