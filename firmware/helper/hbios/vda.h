// The one video unit: text in the overlay, with pad 1 as its keyboard.
#ifndef RONDO_VDA_H
#define RONDO_VDA_H

#include "firmware/helper/hbios/hbios.h"
#include "gen/helper_regs.h"

enum { VDA_ROWS = OVERLAY_ROWS, VDA_COLUMNS = OVERLAY_COLUMNS };

enum vda_mode {
    VDA_WITH_KEYS, // the console gets no buttons
    VDA_WITHOUT_KEYS,
    VDA_HIDDEN,
};

// A colour pair is the background times 16 plus the foreground.
enum {
    VDA_RED = 1,
    VDA_GREEN = 2,
    VDA_BLUE = 4,
    VDA_WHITE = 7,
    VDA_BRIGHT = 8,
    VDA_CLEAR = 0x00, // the pair that leaves the picture as it is
};

enum { VDA_BLINK = 1, VDA_UNDERLINE = 2, VDA_REVERSE = 4 };

// A font is 256 glyphs of 12 lines, each a byte with its six dots at the top.
enum { VDA_FONT_LINES = 12, VDA_FONT_BYTES = 256 * VDA_FONT_LINES };

struct vda_cell {
    uint16_t character;
    uint8_t colors;
    uint8_t attributes;
};

extern const struct hbios_device vda_device;

// `font` is kept, and may be NULL.
enum hbios_status vda_initialize(enum vda_mode mode, const uint8_t *font);
enum vda_mode vda_mode(void);
void vda_get_font(uint8_t *font);
void vda_reset(void);

// The first line of the cursor times 16, plus its last. There is none after a reset.
void vda_set_cursor_style(uint8_t lines);
enum hbios_status vda_set_cursor(int row, int column);
void vda_set_attributes(uint8_t attributes);
void vda_set_colors(uint8_t colors);

// Any Unicode character; see font_cells for its width. Past the last cell comes the first.
void vda_write(uint32_t character);
void vda_fill(uint32_t character, unsigned count);
enum hbios_status vda_copy(int row, int column, unsigned count);
void vda_scroll(int lines);
struct vda_cell vda_read(void);

enum {
    VDA_KEY_SELECT = '\t',
    VDA_KEY_I = '\r',
    VDA_KEY_II = 0x1B,
    VDA_KEY_RUN = ' ',
    VDA_KEY_UP = 0xF6,
    VDA_KEY_DOWN,
    VDA_KEY_LEFT,
    VDA_KEY_RIGHT,
};

struct vda_key {
    uint8_t code;
    uint8_t scancode;
};

int vda_key_status(void);
void vda_key_flush(void);

// Waits as long as it takes.
struct vda_key vda_key_read(void);

#endif
