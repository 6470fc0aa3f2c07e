// What the function behind an IOCS call sees. It is `int32_t iocs_name(void)`, listed in calls.inc,
// and its value goes to d0. All that lasts from call to call is in the program's work area.
#ifndef RONDO_BIOS_IOCS_STATE_H
#define RONDO_BIOS_IOCS_STATE_H

#include "firmware/bios/graphics/graphics.h"
#include "firmware/bios/include/entries.h"
#include "firmware/bios/include/iocs_types.h"

enum { DONE = 0, REFUSED = -1, OUT_OF_RANGE = -2, NOT_IN_THIS_MODE = -3, ASK = -1 };

// What a call needs; each includes the ones before. The last three are also the screen's states.
enum { NEEDS_NOTHING, NEEDS_WORK, NEEDS_VRAM, NEEDS_MODE, NEEDS_GRAPHICS };

// Word addresses. The map is at 0.
enum {
    VRAM_BITMAP = 0x1000,
    VRAM_TILES = 0x5000,
    VRAM_PATTERNS = 0x6000,
    VRAM_SPRITE_COPIES = 0x7800,
    VRAM_POINTERS = 0x7B00,
    VRAM_SPRITE_TABLE = 0x7F00
};
enum { MAP_CELLS = 64, TILE_ROW_WORDS = BITMAP_TILES * TILE_WORDS, UPPER_HALF = 8 };
enum { PATTERN_WORDS = 64, SPRITE_WORDS = 4, SPRITE_LEFT = 32, SPRITE_TOP = 64, IN_FRONT = 0x80 };

enum { CELL_LINES = 16, FONT_GROUPS = 6, POINTERS = 16, POINTER_STEPS = 6, REPLACEMENTS = 8 };
enum { STACKS = 3, STACK_BYTES = 96 }; // the program's call, an interrupt's, and one within that

struct console {
    uint8_t column, row, attribute;
    uint8_t left, top; // in tiles
    uint8_t last_column, last_row;
    uint8_t lead;          // the first half of a full-width character
    uint8_t escape_length; // 0 outside a sequence
    uint8_t escape[5];
    uint16_t escape_hook;
};

struct text_cursor {
    uint8_t on, paused, steady, age;
    uint16_t lit_at; // the VRAM address where it shows, or 0
    uint16_t rows[CELL_LINES];
};

struct mouse {
    uint8_t on, found, shown, buttons;
    uint8_t x, y;
    struct bounds limits;
    int8_t moved_x, moved_y; // since _MS_GETDT
    uint8_t step, steps, age;
    uint8_t hook_interval, hook_wait;
    uint16_t hook;
    uint8_t pointers[POINTER_STEPS];
};

// A place in an array chain or a linked one.
struct chain {
    uint8_t *at;
    uint16_t bytes_left;
    const struct iocs_link *next;
    uint16_t blocks_left;
    uint8_t linked;
};

struct state {
    uint8_t depth, screen, mode, uses[2];
    struct console console;
    struct text_cursor cursor;
    struct mouse mouse;

    struct bounds window;
    uint8_t inverting, pattern_color, text_plane, sprites_shown;

    struct chain sound;
    uint8_t sound_call, sound_rate, sound_paused, beep_due;
    struct iocs_block beep;

    uint16_t frame_handler;
    uint8_t frame_interval, frame_wait, raster_user;
    uint32_t hundredths;
    uint16_t hundredth_fraction, days;

    uint8_t *user_fonts[FONT_GROUPS];
    uint8_t replaced_calls[REPLACEMENTS]; // by _B_INTVCS
    uint16_t replacements[REPLACEMENTS];
    uint8_t hot_spots[POINTERS]; // x in the high nibble
    struct iocs_pattern glyph;
    uint8_t own_cursor[2 * CELL_LINES];
    uint8_t stacks[STACKS][STACK_BYTES];
};

extern struct state *iocs_work; // 0 until the program hands it over

// The work area and the caller's registers. Naming cc65's register bank, where these two lie, lets
// it reach a field in two instructions.
#ifdef __clang__
extern struct state *io;
extern struct iocs_registers *regs;
#else
#define IN_REGBANK(type, n)                                                                        \
    (__asm__("lda regbank+" #n), __asm__("ldx regbank+" #n "+1"), (struct type *)__AX__)
#define io IN_REGBANK(state, 2)
#define regs IN_REGBANK(iocs_registers, 4)
#endif

// dispatch.c
uint8_t run_in_work_area(void (*function)(void)); // 0 if there is none, or no stack is left
int32_t pair(uint16_t high, uint16_t low);

// bank.s: calls a routine of the program's or of the BIOS's, with 0 in A.
void call_outside(uint16_t routine, uint16_t y_and_x);
#define CALL_BIOS(entry, y_and_x) call_outside(0xE000 + 3 * (entry), y_and_x)

// copy.c, screen/fill.c
void copy_bytes(void *to, const void *from, uint8_t count);
void fill_bytes(void *to, uint8_t value, uint16_t count);

// vram.c
void vram_seek(uint16_t address); // for reading and writing
void vram_write(uint16_t word);
uint16_t vram_read(void);
void vram_fill(uint16_t word, uint16_t count);
void flip_cursor(uint16_t address);
void hide_cursor(void);
uint16_t cursor_address(void);

#endif
