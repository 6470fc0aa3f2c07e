// The registers and the parameter buffers of the IOCS calls. They are the X68000's, but that words
// have their low byte first and addresses have 16 bits.
#ifndef RONDO_PUBLIC_IOCS_TYPES_H
#define RONDO_PUBLIC_IOCS_TYPES_H

#include <stdint.h>

enum { IOCS_WORK_BYTES = 640 };

// With the manual's names for the parts.
typedef union {
    int32_t l;
    struct {
        int16_t w, hw;
    };
    struct {
        uint8_t b, hb, hw_b, hw_hb;
    };
} iocs_long;

struct iocs_registers {
    iocs_long d0, d1, d2, d3, d4, d5;
    uint8_t *a1, *a2;
};

struct iocs_area {
    int16_t left, top, right, bottom;
};

struct iocs_block {
    const void *address;
    uint16_t bytes;
};

struct iocs_link {
    const void *address;
    uint16_t bytes;
    const struct iocs_link *next;
};

// One bit a dot, each row padded to whole bytes. A program's own may be longer or shorter.
struct iocs_pattern {
    int16_t width, height;
    uint8_t dots[72];
};

// Two dots a byte, the first in the high nibble, with no padding.
struct iocs_image {
    int16_t width, height;
    uint16_t last_color; // 15
    uint8_t dots[1];
};

struct iocs_dot {
    int16_t x, y;
    uint16_t color;
};

// For _LINE, _BOX and _FILL, which has no style.
struct iocs_shape {
    struct iocs_area corners;
    uint16_t color, style;
};

struct iocs_circle {
    int16_t x, y;
    uint16_t radius, color;
    int16_t start, end;
    uint16_t ratio;
};

struct iocs_paint {
    int16_t x, y;
    uint16_t color;
    uint8_t *work, *work_end;
};

struct iocs_symbol {
    int16_t x, y;
    const char *text;
    uint8_t wide, high;
    uint16_t color;
    uint8_t size, turns;
};

// The buffer's end is its last byte.
struct iocs_transfer {
    struct iocs_area corners;
    uint8_t *buffer, *buffer_end;
};

// For _TXXLINE and _TXYLINE.
struct iocs_rule {
    uint16_t plane;
    int16_t x, y, length;
    uint16_t style;
};

// For _TXLINE, _TXBOX, _TXFILL and _TXREV, which has no style.
struct iocs_extent {
    uint16_t plane;
    int16_t x, y, width, height;
    uint16_t style;
};

struct iocs_mouse_pattern {
    uint16_t hot_x, hot_y;
    uint16_t mask[16], dots[16];
};

#endif
