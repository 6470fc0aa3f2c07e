// The calls that work on the bitmap's planes, beside the same drawings on the canvas.
#include "tests/iocs/scenes.h"

enum { SEVERAL = -0x8000, PLANE_BYTES = 0x2000, LINE_BYTES = 32 };

static void styled_dot(int x, int y, uint8_t style, int step)
{
    canvas_dot(x, y, style << step % 8 & 0x80 ? 15 : 0);
}

static void draw_shapes(void)
{
    CALLS(iocs_txfill(BUFFER(SEVERAL | 0x6, 3, 2, 45, 30, (int16_t)0xF0CC)));
    canvas.planes = 0x6;
    for (int dot = 0; dot < 45 * 30; dot++) {
        int x = 3 + dot % 45, y = 2 + dot / 45;
        styled_dot(x, y, y % 2 ? 0xCC : 0xF0, x);
    }
    CALLS(iocs_txxline(BUFFER(1, 5, 6, 60, 0x5B)));
    canvas.planes = 0x2;
    for (int x = 5; x < 65; x++)
        styled_dot(x, 6, 0x5B, x);
    CALLS(iocs_txyline(BUFFER(2, 9, 1, 40, 0xE2)));
    canvas.planes = 0x4;
    for (int y = 1; y < 41; y++)
        styled_dot(9, y, 0xE2, y - 1);
    CALLS(iocs_txline(BUFFER(3, 60, 3, -50, 20, 0xFF)));
    canvas.planes = 0x8;
    canvas_line((struct area){60, 3, 11, 22}, 15, 0xFFFF);
    CALLS(iocs_txbox(BUFFER(0, 20, 10, 300, 8, 0xFF)));
    canvas.planes = 0x1;
    canvas_box((struct area){20, 10, 319, 17}, 15);
    CALLS(iocs_txrev(BUFFER(1, 30, 15, 27, 9)));
    canvas.planes = 0x2;
    canvas_fill((struct area){30, 15, 56, 23}, INVERTED);
}

static void put_and_get_patterns(void)
{
    struct letter letter = {13, 4, {0x1A53, 0x01F0, 0x1001, 0x0FFE}}, seen = {11, 3, {0}};
    uint8_t bytes[8];
    uint16_t pattern = BUFFER(letter.width, letter.height);
    hand_over(bytes, letter_bytes(&letter, bytes));
    CALLS(iocs_textput(70, 3, pattern));
    canvas.planes = 0x1;
    canvas_letter(70, 3, letter, 1, 1, 15, 0);
    CALLS(iocs_tcolor(0xC));
    CALLS(iocs_clipput(13, 25, pattern, BUFFER(15, -4, 22, 27)));
    canvas.planes = 0x4;
    canvas.clip = (struct area){15, 0, 22, 27};
    canvas_letter(13, 25, letter, 1, 1, 15, 0);
    canvas.clip = WHOLE_CANVAS;

    uint16_t buffer = BUFFER(seen.width, seen.height, -1, -1, -1);
    for (int dot = 0; dot < 11 * 3; dot++)
        seen.rows[dot / 11] =
            seen.rows[dot / 11] << 1 | (canvas.dots[26 + dot / 11][14 + dot % 11] >> 2 & 1);
    CALLS(iocs_textget(14, 26, buffer));
    EXPECT_BYTES(buffer + 4, bytes, letter_bytes(&seen, bytes));
}

static void move_bytes(void)
{
    uint8_t bytes[3 * 2];
    uint16_t place = 3 * PLANE_BYTES + 7 * LINE_BYTES + 4, buffer = reserve(sizeof bytes);
    CALLS(iocs_vramput(random_data(bytes, sizeof bytes), place, 2, 1, LINE_BYTES - 3));
    canvas.planes = 0x8;
    for (int dot = 0; dot < 48; dot++)
        styled_dot(32 + dot % 24, 7 + dot / 24, bytes[dot / 8], dot);
    CALLS(iocs_vramget(buffer, place, 2, 1, LINE_BYTES - 3));
    EXPECT_BYTES(buffer, bytes, sizeof bytes);

    // Upwards, so that the overlap is copied before it is overwritten.
    CALLS(iocs_txrascpy(2, 3, 2, 0xFF0A));
    canvas.planes = 0xA;
    for (int dot = 8 * CANVAS_DOTS - 1; dot >= 0; dot--)
        canvas_dot(dot % 256, 8 + dot / 256, canvas.dots[4 + dot / 256][dot % 256]);
}

void check_planes(struct venue venue)
{
    begin_iocs();
    WORKS(iocs_crtmod(MODE_256));
    draw_shapes();
    put_and_get_patterns();
    move_bytes();
    assert_vram_shows_canvas(run_iocs(venue, 140).vram, BITMAP);
}
