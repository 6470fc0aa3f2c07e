// The text console, beside the same text on the canvas.
#include "tests/cpu/opcodes.h"
#include "tests/iocs/scenes.h"

enum { WHITE = 3, EMPHASIS = 4, REVERSE = 8, LEFT = 16, TOP = 40, COLUMNS = 10, ROWS = 5 };

#define AT(column, row) IOCS_PAIR(column, row)

static void show_at_dot(int x, int y, const char *utf8, int attribute)
{
    for (const uint8_t *at = (const uint8_t *)shift_jis(utf8); *at; at++) {
        uint16_t code = *at;
        if (code >= 0x81 && code <= 0x9F)
            code = code << 8 | *++at;
        struct letter letter = font_letter(code, 16);
        for (int row = 0; row < 16 && (attribute & EMPHASIS); row++)
            letter.rows[row] |= letter.rows[row] >> 1;
        int color = attribute & 3, reverse = attribute & REVERSE;
        canvas_letter(x, y, letter, 1, 1, reverse ? 0 : color, reverse ? color : 0);
        x += letter.width;
    }
}

// Fills the range with a line of digits and kana in each row, but for the last cell.
static void fill_range(int left, int top)
{
    WORKS(iocs_b_consol(left, top, 3, 2));
    GIVES(iocs_b_print(text("0123ｱｲｳｴabc")), AT(3, 2));
    GIVES(iocs_b_locate(1, 1), AT(3, 2));
}

static void expect_range(int left, int top, const char *first, const char *second,
                         const char *third)
{
    show_at_dot(left, top, first, WHITE);
    show_at_dot(left, top + 16, second, WHITE);
    show_at_dot(left, top + 32, third, WHITE);
}

static void erase_and_scroll(void)
{
    static const struct {
        uint8_t call, d1;
        uint32_t then_at;
        const char *rows[3];
    } edits[] = {
        {0x2A, 0, AT(1, 1), {"0123", "ｱ", ""}},
        {0x2A, 1, AT(1, 1), {"", "  ｳｴ", "abc"}},
        {0x2A, 2, AT(0, 0), {"", "", ""}},
        {0x2B, 0, AT(1, 1), {"0123", "ｱ", "abc"}},
        {0x2B, 1, AT(1, 1), {"0123", "  ｳｴ", "abc"}},
        {0x2B, 2, AT(1, 1), {"0123", "", "abc"}},
        {0x2C, 0, AT(0, 1), {"0123", "", "ｱｲｳｴ"}},
        {0x2C, 9, AT(0, 1), {"0123", "", ""}},
        {0x2D, 1, AT(0, 1), {"0123", "abc", ""}},
    };
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        int left = i % 6 * 32, top = 128 + i / 6 * 48;
        fill_range(left, top);
        WORKS(edits[i].call == 0x2A   ? iocs_b_clr_st(edits[i].d1)
              : edits[i].call == 0x2B ? iocs_b_era_st(edits[i].d1)
              : edits[i].call == 0x2C ? iocs_b_ins(edits[i].d1)
                                      : iocs_b_del(edits[i].d1));
        GIVES(iocs_b_locate(-1, 0), edits[i].then_at);
        expect_range(left, top, edits[i].rows[0], edits[i].rows[1], edits[i].rows[2]);
    }
    GIVES(iocs_b_era_st(3), -1);

    fill_range(96, 176);
    WORKS(iocs_b_down_s());
    WORKS(iocs_b_down_s());
    GIVES(iocs_b_locate(-1, 0), AT(1, 2));
    expect_range(96, 176, "ｱｲｳｴ", "abc", "");
    fill_range(128, 176);
    WORKS(iocs_b_up_s());
    WORKS(iocs_b_up_s());
    expect_range(128, 176, "", "0123", "ｱｲｳｴ");
    fill_range(160, 176);
    GIVES(iocs_b_print(text("\x1ax\n\n\ny\x1ez")), AT(1, 0));
    expect_range(160, 176, "z", "", "y");
}

static void move_about(void)
{
    CALLS(iocs_b_locate(5, 3));
    GIVES(iocs_b_locate(COLUMNS, 0), -1);
    GIVES(iocs_b_locate(0, ROWS), -1);
    WORKS(iocs_b_up(0));
    GIVES(iocs_b_up(3), -1);
    WORKS(iocs_b_left(2));
    GIVES(iocs_b_locate(-1, 0), AT(3, 2));
    EXPECT_LONG(D1, AT(3, 2));
    WORKS(iocs_b_down(1));
    WORKS(iocs_b_right(0));
    GIVES(iocs_b_locate(-1, 0), AT(4, 3));
    WORKS(iocs_b_down(255));
    WORKS(iocs_b_right(255));
    GIVES(iocs_b_locate(-1, 0), AT(COLUMNS - 1, ROWS - 1));
    WORKS(iocs_b_left(200));
    GIVES(iocs_b_locate(-1, 0), AT(0, ROWS - 1));
}

static void print_in_a_range(void)
{
    WORKS(iocs_b_consol(LEFT, TOP, COLUMNS - 1, ROWS - 1));
    EXPECT_LONG(D1, 0);
    EXPECT_LONG(D2, AT(31, 14));
    WORKS(iocs_b_consol(-1, -1, -1, -1));
    EXPECT_LONG(D1, LEFT / 8 + TOP * 128);
    GIVES(iocs_b_consol(LEFT, TOP, 30, 0), -1);

    uint16_t line = text("ab\tc日本\rd\x1b[33;1m\b\b\b");
    GIVES(iocs_b_print(line), AT(0, 1));
    EXPECT_WORD(A1, line + 20);
    show_at_dot(LEFT, TOP, "ab      c", WHITE);
    show_at_dot(LEFT, TOP + 16, "日本", WHITE);
    show_at_dot(LEFT, TOP + 16, "d", WHITE);

    uint16_t kanji = shift_jis_code("語");
    CALLS(iocs_b_locate(0, 2));
    GIVES(iocs_b_color(1 + EMPHASIS), WHITE);
    GIVES(iocs_b_putc(kanji), AT(2, 2));
    GIVES(iocs_b_color(2 + REVERSE), 1 + EMPHASIS);
    GIVES(iocs_b_putc(kanji >> 8), AT(2, 2));
    GIVES(iocs_b_putc(kanji & 0xFF), AT(4, 2));
    GIVES(iocs_b_color(16), -1);
    GIVES(iocs_b_color(-1), 2 + REVERSE);
    CALLS(iocs_b_color(WHITE));
    show_at_dot(LEFT, TOP + 32, "語", 1 + EMPHASIS);
    show_at_dot(LEFT + 16, TOP + 32, "語", 2 + REVERSE);

    // The hook notes where the sequence is, and counts.
    uint16_t count = BYTES(0), where = reserve(2), seen = reserve(5);
    uint16_t hook = BYTES(0x8E, WORD(where), 0x8C, WORD(where + 1), INC(count), RTS);
    WORKS(iocs_b_escvcs(hook));
    GIVES(iocs_b_print(text("\x1b[>1hx")), AT(5, 2));
    GIVES(iocs_b_escvcs(0), hook);
    EXPECT_BYTES(count, "\1", 1);
    copy_word(A1, where);
    poke(A2, &seen, 2);
    poke(D1, &(int32_t){4}, 4);
    iocs_call(0x85);
    EXPECT_BYTES(seen, "\x1b[>1h", 5);
    show_at_dot(LEFT + 32, TOP + 32, "x", WHITE);
}

static void put_messages(void)
{
    uint16_t message = text("メモ帳");
    CALLS(iocs_b_putmes(1 + REVERSE, 2, 0, 4, message));
    EXPECT_WORD(D2, 7);
    EXPECT_WORD(A1, message + 4);
    show_at_dot(16, 0, "メモ ", 1 + REVERSE);
    CALLS(iocs_b_putmes(2 + REVERSE, 27, 1, 20, BYTES('o', 0xFE, 'k', 0)));
    EXPECT_WORD(D2, 32);
    show_at_dot(216, 16, "o k  ", 2 + REVERSE);
}

void check_console(struct venue venue)
{
    begin_iocs();
    GIVES(iocs_b_putc('x'), -1);
    WORKS(iocs_crtmod(MODE_256));
    print_in_a_range();
    move_about();
    put_messages();
    erase_and_scroll();
    assert_vram_shows_canvas(run_iocs(venue, 220).vram, BITMAP);
}
