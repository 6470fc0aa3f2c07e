// GRP_BIOS: the graphics driver's functions.
#include "firmware/bios/graphics/graphics.h"

#include "firmware/bios/include/entries.h"

enum { ACTUAL_SIZE = 0x11, SYMBOL_FONT_SHIFT = 4 };
enum { MAP_WIDTH_BITS = 0x30, MAP_64_WIDE = 0x10, MAP_64_HIGH = 0x40 };

static uint8_t chosen_font;

// Like the screen, the window wraps at the edges of the map.
static void show_tile(uint8_t column, uint8_t row, uint16_t entry)
{
    uint8_t width = vdc_memory_width & MAP_WIDTH_BITS;
    uint8_t shift = width == 0 ? 5 : width == MAP_64_WIDE ? 6 : 7;
    uint16_t address = row & (vdc_memory_width & MAP_64_HIGH ? 63 : 31);
    address = address << shift | (column & ((1 << shift) - 1));
    VDC_WRITE(VDC_MAWR, (uint8_t)address, address >> 8);
    VDC_WRITE(VDC_VRAM, (uint8_t)entry, entry >> 8);
}

static void open_window(void)
{
    uint8_t column, row;
    for (row = 0; row < call.cl; ++row) {
        for (column = 0; column < call.ch; ++column) {
            pen.x = (call.bh + column) * 8;
            pen.y = (call.bl + row) * 8;
            show_tile(call.ah + column, call.al + row,
                      (uint16_t)pen.color << 12 | strip_address() / TILE_WORDS);
        }
    }
}

// Beyond the stack's page may lie the ROM or the hardware.
static uint8_t paint_up_to(uint16_t borders)
{
    clip_to_whole();
    return paint(borders, (uint8_t *)((uint16_t)paint_stack | (PAGE_BYTES - 1)));
}

static uint8_t carry_out(void)
{
    switch (call.dh) {
    case VI_GINIT:
        bitmap_start = call.ax & ~(TILE_WORDS - 1);
        paint_stack = (uint8_t *)call.bx;
        chosen_font = FONT_16;
        break;
    case VI_CASHCLR: // nothing of VRAM is remembered from one call to the next
        break;
    case VI_STRTADR:
        call.ax = bitmap_start;
        call.bx = (uint16_t)paint_stack;
        break;
    case VI_GETADRS:
        call.ax = strip_address();
        call.bh = pen.x & 7;
        break;
    case VI_CLS:
        clear_bitmap();
        break;
    case VI_PSET:
        draw_dot();
        break;
    case VI_POINT:
        return color_at_pen();
    case VI_LINE:
        draw_line();
        break;
    case VI_BOX:
        draw_box();
        break;
    case VI_BOXF:
        fill_box();
        break;
    case VI_FLOOD:
        return paint_up_to(~(1U << color_at_pen()));
    case VI_PAINT:
        return paint_up_to(call.bx);
    case VI_GWINDOW:
        open_window();
        break;
    case VI_GFONT:
        chosen_font = call.al < FONT_USER ? call.al : FONT_USER;
        break;
    case VI_PUTFONT:
        return draw_letter(chosen_font, ACTUAL_SIZE);
    case VI_SYMBOL:
        return draw_letter(call.cl >> SYMBOL_FONT_SHIFT & 3, call.ch);
    default:
        return 1;
    }
    return 0;
}

uint8_t grp_bios(void)
{
    uint8_t result;
    uint8_t was_in_use = vram_in_use;
    vram_in_use = 1;
    pen.x = call.ah;
    pen.y = call.al;
    pen.color = call.dl & COLOR_MASK;
    pen.kept = 0;
    result = carry_out();
    vram_in_use = was_in_use;
    return result;
}
