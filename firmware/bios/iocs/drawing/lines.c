#include "firmware/bios/iocs/drawing/brush.h"

static uint16_t distance(int16_t from, int16_t to)
{
    return from < to ? to - from : from - to;
}

// As the graphics driver's lines. The error counts down, so that it stays within 16 bits.
void line_to(int16_t x, int16_t y, register uint16_t style)
{
    uint16_t longer = distance(brush.x, x), shorter = distance(brush.y, y);
    uint16_t steps = shorter, error;
    int8_t step_x = brush.x < x ? 1 : -1, step_y = brush.y < y ? 1 : -1;
    uint8_t steep = shorter > longer, is_ink, aside;
    if (steep) {
        shorter = longer;
        longer = steps;
    }
    error = longer - longer / 2;
    for (steps = longer;; --steps) {
        is_ink = style >> 15;
        style = style << 1 | is_ink;
        plot(is_ink);
        if (!steps)
            return;
        aside = error <= shorter;
        error -= shorter;
        if (aside)
            error += longer;
        if (aside || steep)
            brush.y += step_y;
        if (aside || !steep)
            brush.x += step_x;
    }
}

// No dot is drawn twice, since it might be inverted.
void outline(register const struct iocs_area *area, uint16_t style)
{
    uint8_t side;
    for (side = 0; side <= (area->top != area->bottom); ++side) {
        brush.x = area->left;
        brush.y = side ? area->bottom : area->top;
        line_to(area->right, brush.y, style);
    }
    if (distance(area->top, area->bottom) < 2)
        return;
    for (side = 0; side <= (area->left != area->right); ++side) {
        brush.x = side ? area->right : area->left;
        brush.y = area->top + 1;
        line_to(brush.x, area->bottom - 1, style << 1 | style >> 15);
    }
}
