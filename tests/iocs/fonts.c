// Reading and defining characters.
#include "tests/iocs/scenes.h"

static struct letter doubled(struct letter small)
{
    struct letter large = {2 * small.width, 2 * small.height, {0}};
    for (int y = 0; y < large.height; y++) {
        for (int x = 0; x < large.width; x++)
            large.rows[y] = large.rows[y] << 1 | has_ink(&small, x / 2, y / 2);
    }
    return large;
}

static void get_letter(int size, uint16_t code, struct letter letter)
{
    uint8_t bytes[72 + 1];
    size_t count = letter_bytes(&letter, bytes);
    uint16_t buffer = reserve(4 + count);
    bytes[count] = 0x5A;
    hand_over(bytes + count, 1);
    CALLS(iocs_fntget(size, code, buffer));
    EXPECT_LONG(buffer, IOCS_PAIR(letter.height, letter.width));
    EXPECT_BYTES(buffer + 4, bytes, count + 1);
}

static void define_letter(int group, int size, uint16_t code, int number, size_t bytes)
{
    uint8_t dots[72];
    uint16_t pattern = random_data(dots, bytes), buffer = reserve(4 + bytes);
    uint16_t font = reserve(bytes) - number * bytes;
    GIVES(iocs_defchr(size, code, pattern), -1);
    WORKS(iocs_setfntadr(font, group));
    GIVES(iocs_setfntadr(-1, group), font);
    WORKS(iocs_defchr(size, code, pattern));
    EXPECT_BYTES(font + number * bytes, dots, bytes);
    CALLS(iocs_fntget(size, code, buffer));
    EXPECT_BYTES(buffer + 4, dots, bytes);
}

void check_fonts(struct venue venue)
{
    uint16_t kanji = shift_jis_code("輪"), kana = shift_jis_code("ﾛ");
    begin_iocs();
    get_letter(8, kanji, font_letter(kanji, 16));
    get_letter(0, jis_code(kanji), font_letter(kanji, 16));
    get_letter(6, kanji, font_letter(kanji, 12));
    get_letter(12, kanji, doubled(font_letter(kanji, 12)));
    get_letter(8, kana, font_letter(kana, 16));
    get_letter(6, 'Q', font_letter('Q', 12));
    get_letter(12, '~', doubled(font_letter('~', 12)));
    get_letter(8, shift_jis_code("弌"), font_letter(shift_jis_code("※"), 16));

    // The address is in the work area; _B_MEMSTR fetches what is there.
    uint8_t bytes[24];
    struct letter letter = font_letter(kanji, 12);
    uint16_t copy = reserve(sizeof bytes);
    CALLS(iocs_fntadr(kanji, 6));
    EXPECT_LONG(D1, IOCS_PAIR(12, 1));
    EXPECT_WORD(D2, 11);
    copy_word(A1, D0);
    poke(A2, &copy, 2);
    poke(D1, &(int32_t){sizeof bytes - 1}, 4);
    iocs_call(0x85);
    EXPECT_BYTES(copy, bytes, letter_bytes(&letter, bytes));

    define_letter(0, 8, 0x2C22, 1, 32);
    define_letter(1, 8, 0xEC40, 94, 32);
    define_letter(2, 8, 0xF501, 257, 16);
    define_letter(4, 12, 0x7623, 2, 72);
    define_letter(5, 12, 0xF400, 0, 48);
    GIVES(iocs_defchr(8, kanji, copy), -1);
    GIVES(iocs_setfntadr(copy, 6), -1);
    run_iocs(venue, 120);
}
