// Fills a region span by span. Points still to be visited wait on the program's paint stack.
#include "firmware/bios/graphics/graphics.h"

uint8_t *paint_stack;

static uint16_t open_colors;
static uint8_t *stack_top;
static const uint8_t *stack_limit;
static uint8_t left, right, cut_short;

static uint8_t is_open(uint8_t bit)
{
    uint8_t color = color_in_strip(bit);
    return (uint8_t)(color & 8 ? open_colors >> 8 : open_colors) & dot_bits[~color & 7];
}

// A plane that is all ones or all zeros comes out as 0.
#define VARIES(plane) ((uint8_t)(pen.planes[plane] + 1) & 0xFE)

static uint8_t dots_of_open_colors(void)
{
    uint8_t bit, dots = 0;
    read_strip();
    if (!VARIES(0) && !VARIES(1) && !VARIES(2) && !VARIES(3))
        return is_open(1) ? 0xFF : 0;
    for (bit = 1; bit; bit <<= 1) {
        if (is_open(bit))
            dots |= bit;
    }
    return dots;
}

// The dots of the pen's strip that may be painted.
static uint8_t open_dots(void)
{
    uint8_t dots, x = pen.x;
    pen.x &= ~7;
    if (pen.x < clip.left)
        pen.x = clip.left;
    dots = span_dots(clip.right);
    if (pen.x > clip.right || pen.x > (uint8_t)(x | 7) || pen.y < clip.top || pen.y > clip.bottom)
        dots = 0;
    pen.x = x;
    return dots_of_open_colors() & dots;
}

// Walks from the pen, which is on an open dot, to the last open one in that direction.
static uint8_t end_of_span(int8_t step)
{
    uint8_t dots = open_dots();
    uint8_t edge = step < 0 ? 0 : LAST_DOT;
    for (;;) {
        if (dots == 0xFF)
            pen.x = (pen.x & ~7) | (edge & 7);
        if (pen.x == edge)
            return edge;
        pen.x += step;
        if (((pen.x ^ edge) & 7) == 7)
            dots = open_dots();
        if (!(dots & dot_bits[pen.x & 7]))
            return pen.x - step;
    }
}

static void push(uint8_t x)
{
    if (stack_top >= stack_limit) {
        cut_short = 1;
        return;
    }
    stack_top[0] = x;
    stack_top[1] = pen.y;
    stack_top += 2;
}

// Stacks the first dot of each open run in the pen's row, between `left` and `right`.
static void push_runs(void)
{
    uint8_t dots, starts, dot, runs_on = 0;
    for (pen.x = left;; ++pen.x) {
        dots = open_dots();
        dots &= span_dots(right);
        starts = dots & ~(dots >> 1 | runs_on);
        runs_on = dots << 7;
        for (dot = pen.x & ~7; starts; starts <<= 1, ++dot) {
            if (starts & 0x80)
                push(dot);
        }
        pen.x |= 7;
        if (pen.x >= right)
            return;
    }
}

static void paint_span(void)
{
    uint8_t start = pen.x;
    right = end_of_span(1);
    pen.x = start;
    left = end_of_span(-1);
    pen.x = left;
    draw_span(right, ALL_DOTS);
    --pen.y;
    if (pen.y != LAST_DOT)
        push_runs();
    pen.y += 2;
    if (pen.y != 0)
        push_runs();
}

uint8_t paint(uint16_t borders, const uint8_t *stack_end)
{
    // What has been painted is a border too, or the fill would never end.
    open_colors = ~(borders | 1U << pen.color);
    stack_top = paint_stack;
    stack_limit = stack_end;
    cut_short = 0;
    for (;;) {
        if (open_dots() & dot_bits[pen.x & 7])
            paint_span();
        if (stack_top == paint_stack)
            return cut_short;
        stack_top -= 2;
        pen.x = stack_top[0];
        pen.y = stack_top[1];
    }
}
