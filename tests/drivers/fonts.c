#include "tests/drivers/fonts.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <iconv.h>
#include <string.h>

#include "tests/support/process.h"

static char *convert(iconv_t *converter, const char *to, const char *from, const char *text)
{
    size_t left = strlen(text), room = left * 2 + 2;
    char *result = test_allocate(room), *end = result;
    if (!*converter)
        *converter = iconv_open(to, from);
    return iconv(*converter, (char **)&text, &left, &end, &room) == (size_t)-1 ? NULL : result;
}

static uint16_t first_code(const char *text)
{
    const uint8_t *bytes = (const uint8_t *)text;
    return bytes[1] ? bytes[0] << 8 | bytes[1] : bytes[0];
}

const char *shift_jis(const char *text)
{
    static iconv_t converter;
    const char *result = convert(&converter, "SHIFT_JIS", "UTF-8", text);
    assert_non_null(result);
    return result;
}

uint16_t shift_jis_code(const char *character)
{
    return first_code(shift_jis(character));
}

// EUC-JP is JIS with the top bits set.
uint16_t jis_code(uint16_t code)
{
    static iconv_t converter;
    const char *euc = convert(&converter, "EUC-JP", "SHIFT_JIS", (char[]){code >> 8, code, 0});
    return euc ? first_code(euc) & 0x7F7F : 0;
}

static FT_Face face_for(bool half, bool small)
{
    static const char *const names[2][2] = {{"shnmk16", "shnmk12"}, {"shnm8x16r", "shnm6x12r"}};
    static FT_Library library;
    static FT_Face faces[2][2];
    FT_Face *face = &faces[half][small];
    if (!library)
        assert_int_equal(FT_Init_FreeType(&library), 0);
    if (!*face) {
        // Unpacked first, since FreeType starts a gzip stream afresh whenever it seeks back.
        const char *path = format_text("/usr/share/fonts/X11/misc/%s.pcf.gz", names[half][small]);
        struct bytes font = MUST_RUN("gzip", "-dc", path).out;
        assert_int_equal(FT_New_Memory_Face(library, font.data, font.size, 0, face), 0);
        assert_int_equal(FT_Set_Charmap(*face, (*face)->charmaps[0]), 0);
        assert_int_equal(FT_Select_Size(*face, 0), 0);
    }
    return *face;
}

struct letter font_letter(uint16_t code, int height)
{
    bool half = code < 0x100;
    struct letter letter = {.width = half ? height / 2 : height, .height = height};
    FT_Face face = face_for(half, height == 12);
    FT_UInt index = FT_Get_Char_Index(face, half ? code : jis_code(code));
    if (!index)
        return letter;
    assert_int_equal(FT_Load_Glyph(face, index, FT_LOAD_DEFAULT), 0);
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    assert_int_equal(bitmap->rows, height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < letter.width; x++)
            letter.rows[y] = letter.rows[y] << 1 |
                             (bitmap->buffer[y * bitmap->pitch + x / 8] >> (7 - x % 8) & 1);
    }
    return letter;
}

bool has_ink(const struct letter *letter, int x, int y)
{
    return x < letter->width && letter->rows[y] >> (letter->width - 1 - x) & 1;
}

size_t letter_bytes(const struct letter *letter, uint8_t *bytes)
{
    int padded = (letter->width + 7) / 8 * 8;
    for (int dot = 0; dot < padded * letter->height; dot++)
        bytes[dot / 8] = bytes[dot / 8] << 1 | has_ink(letter, dot % padded, dot / padded);
    return padded / 8 * letter->height;
}
