// What the files that deal in characters share.
#ifndef RONDO_BIOS_IOCS_TEXT_H
#define RONDO_BIOS_IOCS_TEXT_H

#include "firmware/bios/iocs/state.h"

#define REFERENCE_MARK 0x81A6U // stands for a character that is missing

// bytes.c
enum { FIRST_LEAD = 0x81, LAST_LOW_LEAD = 0x9F, FIRST_HIGH_LEAD = 0xE0, LAST_LEAD = 0xFC };
uint8_t is_lead_byte(uint8_t byte);
uint16_t next_character(const uint8_t **text);

// jis.c. They return 0 for what is not a code.
uint16_t to_jis(uint16_t shift_jis);
uint16_t to_shift_jis(uint16_t jis);

// glyphs.c. A size is the width of a half-width character: 6, 8 or 12.
void load_glyph(uint16_t shift_jis, uint8_t size); // into the work area
uint8_t glyph_bytes(void);
uint8_t *user_glyph(uint16_t shift_jis, uint8_t size); // sets the glyph's size; 0 if there is none

// cells.c. Columns and rows are the console's.
enum { EMPHASIS = 4, REVERSE = 8, TEXT_COLORS = 3 };
enum { SCREEN_COLUMNS = BITMAP_TILES, SCREEN_ROWS = BITMAP_TILES / 2 };
void draw_glyph(uint16_t address, uint8_t attribute); // the one that was loaded last
void clear_columns(uint8_t row, uint8_t first, uint8_t last);
void clear_rows(uint8_t first, uint8_t count);
void insert_rows(uint8_t at, uint8_t count);
void delete_rows(uint8_t at, uint8_t count);

// console.c
void go_down(void); // scrolls at the bottom
void go_home(void);

#endif
