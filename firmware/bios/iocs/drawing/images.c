// The calls that put and get areas in full colour, two dots to a byte.
#include "firmware/bios/iocs/drawing/brush.h"

enum { GET = 0xFF, PUT_ALL = 0xFE }; // or else the colour to leave out
enum { TOO_SMALL = -3 };

static void transfer(register uint8_t *dots, uint16_t width, uint16_t height, uint8_t action)
{
    uint16_t left;
    uint8_t second = 0;
    for (; height; --height, ++brush.y, brush.x -= width) {
        for (left = width; left; --left, ++brush.x, dots += second, second ^= 1) {
            if (action == GET) {
                brush.ink = color_at_brush();
                *dots = second ? *dots | brush.ink : brush.ink << 4;
            } else {
                brush.ink = second ? *dots & COLOR_MASK : *dots >> 4;
                plot(brush.ink != action);
            }
        }
    }
}

static int32_t transfer_image(uint8_t action)
{
    register struct iocs_image *image = (struct iocs_image *)regs->a1;
    if (action == GET)
        image->last_color = COLOR_MASK;
    if (image->last_color != COLOR_MASK || (image->width | image->height) < 0)
        return REFUSED;
    start_graphics(0);
    clip_to_whole();
    brush.x = regs->d1.w;
    brush.y = regs->d2.w;
    transfer(image->dots, image->width, image->height, action);
    return DONE;
}

int32_t iocs_gv_get(void)
{
    return transfer_image(GET);
}

int32_t iocs_gv_put_masked(void)
{
    return transfer_image(regs->d3.b & COLOR_MASK);
}

int32_t iocs_gv_put(void)
{
    return transfer_image(PUT_ALL);
}

static int32_t transfer_area(uint8_t action)
{
    register const struct iocs_transfer *request = (const struct iocs_transfer *)regs->a1;
    uint16_t last_x = request->corners.right - request->corners.left;
    uint16_t last_y = request->corners.bottom - request->corners.top;
    if ((last_x | last_y) > LAST_DOT)
        return OUT_OF_RANGE;
    if (request->buffer_end < request->buffer ||
        (uint16_t)(request->buffer_end - request->buffer) < (last_y * (last_x + 1) + last_x) / 2)
        return TOO_SMALL;
    start_graphics(0);
    brush.x = request->corners.left;
    brush.y = request->corners.top;
    transfer(request->buffer, last_x + 1, last_y + 1, action);
    return DONE;
}

int32_t iocs_getgrm(void)
{
    return transfer_area(GET);
}

int32_t iocs_putgrm(void)
{
    return transfer_area(PUT_ALL);
}
