// How the glyphs lie in the ROM. Unpacked they would take 23 of its 32 banks; so they take 20.
//
// 1. An index of JIS X 0208's rows 1-8 and 16-47. Each group of eight cells has the place of its
//    first record (bank, then offset, high byte first) and the lengths of its first seven. Of the
//    eighth's length only a flag beside the bank is left, which says that it is 0.
// 2. JIS X 0201, the half-width characters, at 8 x 16 dots and then at 6 x 12, as plain glyphs.
// 3. The records: a plain glyph of 12 x 12 dots, then a packed one of 16 x 16. Only the first
//    record is blank; the other blank cells have a length of 0.
//
// A plain glyph is its rows of dots, top first and left first, with no padding. A packed glyph has
// four parts of four rows: eight flags, one for each byte, then the bytes whose flags are set. The
// others equal the byte above them, which for the top row is 0.
#ifndef RONDO_BIOS_FONT_LAYOUT_H
#define RONDO_BIOS_FONT_LAYOUT_H

enum { CELLS_IN_A_ROW = 94, LAST_SYMBOL_ROW = 8, FIRST_KANJI_ROW = 16, LAST_KANJI_ROW = 47 };
enum { SKIPPED_ROWS = FIRST_KANJI_ROW - LAST_SYMBOL_ROW - 1 };
enum { GLYPHS = (LAST_KANJI_ROW - SKIPPED_ROWS) * CELLS_IN_A_ROW };
enum { GROUP_CELLS = 8, PLACE_BYTES = 3, GROUP_BYTES = PLACE_BYTES + GROUP_CELLS - 1 };
enum { LAST_IS_BLANK = 0x80 };

enum { FIRST_ROMAN = 0x20, LAST_ROMAN = 0x7E, FIRST_KANA = 0xA1, LAST_KANA = 0xDF };
enum { ROMAN_GLYPHS = LAST_ROMAN - FIRST_ROMAN + 1 };
enum { HALF_GLYPHS = ROMAN_GLYPHS + LAST_KANA - FIRST_KANA + 1 };

enum { LARGE_DOTS = 16, SMALL_DOTS = 12, PACKED_PART_BYTES = 8 };
enum { SMALL_BYTES = 18, LARGE_HALF_BYTES = 16, SMALL_HALF_BYTES = 9 };

enum {
    LARGE_HALVES_AT = GLYPHS / GROUP_CELLS * GROUP_BYTES,
    SMALL_HALVES_AT = LARGE_HALVES_AT + HALF_GLYPHS * LARGE_HALF_BYTES,
    RECORDS_AT = SMALL_HALVES_AT + HALF_GLYPHS * SMALL_HALF_BYTES,
};

#endif
