// Reads and writes the bitmap a strip at a time.
#include "firmware/bios/graphics/graphics.h"

enum { UPPER_PLANES = 8 }; // words from a strip's planes 0 and 1 to its planes 2 and 3
enum { ADDRESS_STEP_BITS = 0x18 };

uint16_t bitmap_start;
struct pen pen;
struct bounds clip;
const uint8_t dot_bits[8] = {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01};

static split_word address;

uint16_t strip_address(void)
{
    // The offset is y / 8 * 512 + x / 8 * 16 + y % 8, put together a byte at a time for speed.
    address.low = pen.x << 1;
    address.low &= 0xF0;
    address.low |= pen.y & 7;
    address.high = pen.y >> 2;
    address.high &= 0xFE;
    if (pen.x & 0x80)
        ++address.high;
    address.word += bitmap_start;
    return address.word;
}

// Every access sets its own address, so the program's choice of address step does not matter.
void read_strip(void)
{
    strip_address();
    VDC_WRITE(VDC_MARR, address.low, address.high);
    pen.planes[0] = VDC(VDC_DATA_LOW);
    pen.planes[1] = VDC(VDC_DATA_HIGH);
    VDC_PUT(address.low | UPPER_PLANES, address.high);
    pen.planes[2] = VDC(VDC_DATA_LOW);
    pen.planes[3] = VDC(VDC_DATA_HIGH);
}

uint8_t color_in_strip(uint8_t bit)
{
    static uint8_t color;
    color = 0;
    if (pen.planes[0] & bit)
        color |= 1;
    if (pen.planes[1] & bit)
        color |= 2;
    if (pen.planes[2] & bit)
        color |= 4;
    if (pen.planes[3] & bit)
        color |= 8;
    return color;
}

uint8_t color_at_pen(void)
{
    read_strip();
    return color_in_strip(dot_bits[pen.x & 7]);
}

void write_strip(void)
{
    VDC_WRITE(VDC_MAWR, address.low, address.high);
    VDC_WRITE(VDC_VRAM, pen.planes[0], pen.planes[1]);
    VDC_WRITE(VDC_MAWR, address.low | UPPER_PLANES, address.high);
    VDC_WRITE(VDC_VRAM, pen.planes[2], pen.planes[3]);
}

#define DRAW_PLANE(plane)                                                                          \
    do {                                                                                           \
        if (!(pen.kept & 1 << (plane)))                                                            \
            pen.planes[plane] |= pen.dots;                                                         \
        if (!(pen.color & 1 << (plane)))                                                           \
            pen.planes[plane] ^= pen.dots;                                                         \
    } while (0)

static void draw_strip(void)
{
    read_strip();
    DRAW_PLANE(0);
    DRAW_PLANE(1);
    DRAW_PLANE(2);
    DRAW_PLANE(3);
    write_strip();
}

void draw_dot(void)
{
    pen.dots = dot_bits[pen.x & 7];
    draw_strip();
}

uint8_t span_dots(uint8_t last)
{
    static const uint8_t from[9] = {0xFF, 0x7F, 0x3F, 0x1F, 0x0F, 0x07, 0x03, 0x01, 0x00};
    if ((uint8_t)(pen.x | 7) <= last)
        return from[pen.x & 7];
    return from[pen.x & 7] ^ from[(last & 7) + 1];
}

void draw_span(uint8_t last, uint8_t dots)
{
    for (;;) {
        pen.dots = span_dots(last);
        pen.dots &= dots;
        draw_strip();
        pen.x |= 7;
        if (pen.x >= last)
            return;
        ++pen.x;
    }
}

static void set_address_step(uint8_t control_high)
{
    VDC_CHOOSE(VDC_CR);
    VDC(VDC_DATA_HIGH) = control_high;
}

void clear_bitmap(void)
{
    static uint8_t words, rounds;
    set_address_step(vdc_control_high & ~ADDRESS_STEP_BITS);
    VDC_WRITE(VDC_MAWR, (uint8_t)bitmap_start, bitmap_start >> 8);
    VDC_CHOOSE(VDC_VRAM);
    VDC(VDC_DATA_LOW) = 0; // it stays latched
    for (rounds = BITMAP_TILES * BITMAP_TILES * TILE_WORDS / 4 / 256; rounds; --rounds) {
        words = 0;
        do {
            VDC(VDC_DATA_HIGH) = 0;
            VDC(VDC_DATA_HIGH) = 0;
            VDC(VDC_DATA_HIGH) = 0;
            VDC(VDC_DATA_HIGH) = 0;
        } while (--words);
    }
    set_address_step(vdc_control_high);
}

void clip_to_whole(void)
{
    clip.left = 0;
    clip.top = 0;
    clip.right = LAST_DOT;
    clip.bottom = LAST_DOT;
}
