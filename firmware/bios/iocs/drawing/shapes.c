// The graphics calls' settings, dots, lines and boxes.
#include <stddef.h>

#include "firmware/bios/iocs/drawing/brush.h"

enum { LAST_OF_ANY_MODE = 1023 };

int32_t iocs_drawmode(void)
{
    uint8_t before = io->inverting;
    if ((uint16_t)regs->d1.w <= 1)
        io->inverting = regs->d1.b;
    return before;
}

int32_t iocs_window(void)
{
    uint16_t bits = regs->d1.w | regs->d2.w | regs->d3.w | regs->d4.w;
    if (bits > LAST_OF_ANY_MODE || regs->d1.w > regs->d3.w || regs->d2.w > regs->d4.w)
        return OUT_OF_RANGE;
    if (bits > LAST_DOT)
        return NOT_IN_THIS_MODE;
    io->window.left = regs->d1.b;
    io->window.top = regs->d2.b;
    io->window.right = regs->d3.b;
    io->window.bottom = regs->d4.b;
    return DONE;
}

int32_t iocs_wipe(void)
{
    static const struct iocs_area whole = {0, 0, LAST_DOT, LAST_DOT};
    start_graphics(0);
    if (!clip.left && !clip.top && (clip.right & clip.bottom) == LAST_DOT)
        clear_bitmap();
    else
        fill_area(&whole, 0xFFFF);
    return DONE;
}

// Every parameter buffer here starts with a point.
static uint8_t start_at_point(uint8_t color_at)
{
    register const int16_t *words = (const int16_t *)regs->a1;
    brush.x = words[0];
    brush.y = words[1];
    return start_graphics(*(const uint16_t *)(regs->a1 + color_at));
}

int32_t iocs_pset(void)
{
    if (!start_at_point(offsetof(struct iocs_dot, color)))
        return OUT_OF_RANGE;
    plot(1);
    return DONE;
}

int32_t iocs_point(void)
{
    start_at_point(offsetof(struct iocs_dot, color));
    ((struct iocs_dot *)regs->a1)->color = color_at_brush();
    return DONE;
}

enum { LINE, BOX, FILL };

static int32_t draw_shape(uint8_t kind)
{
    struct iocs_shape shape;
    copy_bytes(&shape, regs->a1, sizeof shape);
    if (!start_at_point(offsetof(struct iocs_shape, color)))
        return OUT_OF_RANGE;
    if (io->inverting)
        start_inverting();
    if (kind == LINE) {
        line_to(shape.corners.right, shape.corners.bottom, shape.style);
        return DONE;
    }
    sort_corners(&shape.corners);
    if (kind == BOX)
        outline(&shape.corners, shape.style);
    else
        fill_area(&shape.corners, 0xFFFF);
    return DONE;
}

int32_t iocs_line(void)
{
    return draw_shape(LINE);
}

int32_t iocs_box(void)
{
    return draw_shape(BOX);
}

int32_t iocs_fill(void)
{
    return draw_shape(FILL);
}
