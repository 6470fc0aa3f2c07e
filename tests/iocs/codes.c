// Conversions between codes. The expected values are iconv's.
#include "tests/iocs/scenes.h"

#include <string.h>

static void convert_codes(void)
{
    static const char *const characters[] = {"　", "×",  "÷",  "◇",  "◆", "あ",
                                             "ミ", "ム", "滌", "漾", "熙"};
    for (size_t i = 0; i < COUNT_OF(characters); i++) {
        uint16_t code = shift_jis_code(characters[i]);
        GIVES(iocs_sftjis(code), jis_code(code));
        EXPECT_LONG(D1, jis_code(code));
        GIVES(iocs_jissft(jis_code(code)), code);
        EXPECT_LONG(D1, code);
    }
    GIVES(iocs_sftjis(0x817F), 0xFFFF2228);
    GIVES(iocs_sftjis(0xA040), 0xFFFF2228);
    GIVES(iocs_sftjis(0xF040), 0xFFFF2228);
    GIVES(iocs_jissft(0x2120), 0xFFFF81A6);
    GIVES(iocs_jissft(0x7F21), 0xFFFF81A6);
}

static void widen(uint8_t first, bool katakana, const char *expected)
{
    for (const uint8_t *at = (const uint8_t *)shift_jis(expected); *at; at += 2)
        GIVES(iocs_akconv(katakana, first++), at[0] << 8 | at[1]);
}

static void widen_characters(void)
{
    widen(' ', false, "　！”＃＄％＆’（）＊＋，−．／０");
    widen('9', false, "９：；＜＝＞？＠Ａ");
    widen('Z', false, "Ｚ［￥］＾＿｀ａ");
    widen('z', false, "ｚ｛｜｝￣");
    widen(0xA1, true,
          "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノ"
          "ハヒフヘホマミムメモヤユヨラリルレロワン゛゜");
    widen(0xAF, false, "っーあ");
    GIVES(iocs_akconv(0, 0x7F), 0xFFFF81A6);
    GIVES(iocs_akconv(0, 0xE0), 0xFFFF81A6);
}

// The kana that each letter gives are parted by spaces, and "!" is a refusal.
static void type(const char *letters, const char *kana)
{
    uint16_t work = BYTES(0, 0, 0), result = reserve(8);
    for (char *rest = format_text("%s", kana); *letters; letters++) {
        const char *expected = strsep(&rest, " ");
        bool refused = *expected == '!';
        GIVES(iocs_rmacnv(*letters, work, result), refused ? -1 : (int)strlen(shift_jis(expected)));
        if (refused)
            EXPECT_BYTES(work, "", 1);
        else
            EXPECT_TEXT(result, expected);
    }
}

static void add_mark(bool half, const char *before, const char *after)
{
    size_t length = strlen(shift_jis(before)), new_length = strlen(shift_jis(after));
    uint16_t start = text(before);
    reserve(2);
    GIVES(half ? iocs_hanjob(start + length) : iocs_dakjob(start + length), new_length - length);
    EXPECT_TEXT(start, after);
    EXPECT_WORD(A1, start + new_length);
}

void check_codes(struct venue venue)
{
    begin_iocs();
    convert_codes();
    widen_characters();
    type("RONDO", " ﾛ  ﾝ ﾄﾞ");
    type("KYAPPUNN", "  ｷｬ  ｯ ﾌﾟ  ﾝ");
    type("SHICHOJE", "  ｼ   ﾁｮ  ｼﾞｪ");
    type("FATSUWOYU", " ﾌｧ   ﾂ  ｦ  ﾕ");
    type("EiYaTuNYU", "ｴ ｨ  ｬ  ｯ   ﾆｭ");
    type("KQ1WA", " ! !  ﾜ");
    add_mark(false, "あか", "あが");
    add_mark(false, "ト", "ド");
    add_mark(false, "ち", "ぢ");
    add_mark(false, "ウ", "ヴ");
    add_mark(false, "ふ", "ぶ");
    add_mark(false, "が", "が゛");
    add_mark(false, "っ", "っ゛");
    add_mark(true, "ホ", "ポ");
    add_mark(true, "か", "か゜");
    run_iocs(venue, 200);
}
