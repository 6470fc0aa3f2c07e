// Lines and boxes on chosen planes. A style's ones set dots and its zeros clear them.
#include "firmware/bios/iocs/drawing/brush.h"

#define rule ((const struct iocs_rule *)regs->a1)
#define extent ((const struct iocs_extent *)regs->a1)

enum { FILL, LINE, BOX, INVERT };

// A length counts both ends, and a negative one runs back.
static int16_t far_end(int16_t start, int16_t length)
{
    return length < 0 ? start + length + 1 : start + length - 1;
}

static uint16_t twice(uint8_t style)
{
    return style << 8 | style;
}

static int32_t draw(uint8_t kind, int16_t width, int16_t height, uint16_t style)
{
    struct iocs_area area;
    uint16_t plane = extent->plane;
    if (!width || !height)
        return DONE;
    start_planes(plane >> 15 ? plane : 1 << (plane & 3));
    area.left = brush.x = extent->x;
    area.top = brush.y = extent->y;
    area.right = far_end(area.left, width);
    area.bottom = far_end(area.top, height);
    if (kind == LINE) {
        line_to(area.right, area.bottom, style);
        return DONE;
    }
    sort_corners(&area);
    if (kind == INVERT)
        start_inverting();
    if (kind == BOX)
        outline(&area, style);
    else
        fill_area(&area, style);
    return DONE;
}

int32_t iocs_txxline(void)
{
    return draw(FILL, rule->length, 1, twice(rule->style));
}

int32_t iocs_txyline(void)
{
    return draw(LINE, 1, rule->length, twice(rule->style));
}

int32_t iocs_txline(void)
{
    return draw(LINE, extent->width, extent->height, twice(extent->style));
}

int32_t iocs_txbox(void)
{
    return draw(BOX, extent->width, extent->height, twice(extent->style));
}

int32_t iocs_txfill(void)
{
    return draw(FILL, extent->width, extent->height, extent->style);
}

int32_t iocs_txrev(void)
{
    return draw(INVERT, extent->width, extent->height, 0xFFFF);
}
