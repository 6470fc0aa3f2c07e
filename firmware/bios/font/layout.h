// How the glyphs lie in the ROM: every cell of JIS X 0208's rows 1-8 and 16-47 at 16 dots, and
// then at 12. A glyph is its rows of dots, top first and left first, with no padding.
#ifndef RONDO_BIOS_FONT_LAYOUT_H
#define RONDO_BIOS_FONT_LAYOUT_H

enum { CELLS_IN_A_ROW = 94, LAST_SYMBOL_ROW = 8, FIRST_KANJI_ROW = 16, LAST_KANJI_ROW = 47 };
enum { SKIPPED_ROWS = FIRST_KANJI_ROW - LAST_SYMBOL_ROW - 1 };
enum { GLYPHS = (LAST_KANJI_ROW - SKIPPED_ROWS) * CELLS_IN_A_ROW };
enum { LARGE_DOTS = 16, SMALL_DOTS = 12, LARGE_BYTES = 32, SMALL_BYTES = 18 };

#endif
