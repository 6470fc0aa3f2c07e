// The calls that put and get patterns of one bit a dot: in colour, or on one plane.
#include "firmware/bios/iocs/drawing/brush.h"

#define pattern ((struct iocs_pattern *)regs->a1)

static int32_t put_at_point(uint8_t wide, uint8_t high)
{
    brush.x = regs->d1.w;
    brush.y = regs->d2.w;
    put_pattern(pattern, wide, high, 0);
    return DONE;
}

// The window does not apply to these.
static void start_in_color(void)
{
    start_graphics(io->pattern_color);
    clip_to_whole();
}

int32_t iocs_gcolor(void)
{
    io->pattern_color = regs->d1.b & COLOR_MASK;
    return DONE;
}

int32_t iocs_gbitput(void)
{
    start_in_color();
    return put_at_point(1, 1);
}

int32_t iocs_gbitput2(void)
{
    start_in_color();
    brush.paper = regs->d3.b & COLOR_MASK;
    return put_at_point(1, 1);
}

int32_t iocs_gbitput3(void)
{
    start_in_color();
    return put_at_point(regs->d3.b, regs->d4.b);
}

int32_t iocs_textput(void)
{
    start_planes(io->text_plane);
    return put_at_point(1, 1);
}

int32_t iocs_clipput(void)
{
    start_planes(io->text_plane);
    return narrow_clip((const struct iocs_area *)regs->a2) ? put_at_point(1, 1) : DONE;
}

int32_t iocs_textget(void)
{
    register uint8_t *dots = pattern->dots;
    int16_t rows, left;
    uint8_t bit, byte;
    start_planes(0);
    brush.y = regs->d2.w;
    for (rows = pattern->height; rows > 0; --rows, ++brush.y) {
        brush.x = regs->d1.w;
        for (left = pattern->width; left > 0; ++dots) {
            byte = 0;
            for (bit = 0x80; bit && left; bit >>= 1, --left, ++brush.x) {
                if (color_at_brush() & io->text_plane)
                    byte |= bit;
            }
            *dots = byte;
        }
    }
    return DONE;
}
