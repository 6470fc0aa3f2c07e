// Modes, colours, sprites and the background, by the palette and by the picture.
#include "tests/iocs/scenes.h"

#include <math.h>

#define CODE(red, green, blue) ((green) << 11 | (red) << 6 | (blue) << 1)
#define VCE(red, green, blue) ((green) << 6 | (red) << 3 | (blue))

enum { FLIP_X = 0x4000, FLIP_Y = 0x8000, SCROLL_X = 5, SCROLL_Y = 300, PATTERN = 9, FRONT = 3 };

// The usual formula for a channel of HSV, with n being 5 for red, 3 for green and 1 for blue.
static int channel(int n, int hue, int saturation, int value)
{
    double k = fmod(n + hue / 32.0, 6);
    return floor(value * (1 - saturation / 31.0 * fmax(0, fmin(1, fmin(k, 4 - k)))) + 0.500001);
}

static void set_colors(void)
{
    for (int hue = 0; hue < 192; hue += 23) {
        int s = hue ? random_below(32) : 31, v = random_below(32);
        GIVES(iocs_hsvtorgb(hue, s, v),
              CODE(channel(5, hue, s, v), channel(3, hue, s, v), channel(1, hue, s, v)));
    }
    GIVES(iocs_hsvtorgb(192, 0, 0), -1);

    EXPECT_COLOR(1, VCE(0, 7, 7));
    EXPECT_COLOR(2, VCE(7, 7, 0));
    WORKS(iocs_tpalet(3, CODE(31, 16, 4)));
    EXPECT_COLOR(3, VCE(7, 4, 1));
    WORKS(iocs_tpalet(3, -2));
    GIVES(iocs_tpalet(3, -1), CODE(31, 31, 31));
    WORKS(iocs_tpalet(5, CODE(0, 0, 31)));
    WORKS(iocs_tpalet2(6, CODE(31, 0, 0)));
    EXPECT_COLOR(4, VCE(0, 0, 7));
    EXPECT_COLOR(7, VCE(0, 0, 7));
    EXPECT_COLOR(8, VCE(6, 6, 6));
    GIVES(iocs_tpalet2(6, -1), CODE(31, 0, 0));
    GIVES(iocs_tpalet(1, 0x10000), -1);
    GIVES(iocs_tpalet2(1, -2), -1);

    GIVES(iocs_gpalet(1, 0), -1);
    CALLS(iocs_g_clr_on());
    GIVES(iocs_gpalet(4, -1), CODE(4, 4, 9));
    WORKS(iocs_gpalet(15, CODE(0, 31, 0)));
    EXPECT_COLOR(15, VCE(0, 7, 0));
    GIVES(iocs_gpalet(16, 0), -1);

    GIVES(iocs_spalet(3, 0, 0), -2);
    CALLS(iocs_spalet(0x21, 0, CODE(31, 0, 31)));
    GIVES(iocs_spalet(1, 2, -1), CODE(31, 0, 31));
    for (int color = 1; color < 16; color++)
        CALLS(iocs_spalet(IOCS_NO_WAIT | color, 2, CODE(color % 8 * 4, color / 8 * 4, 31)));
}

static void choose_pages(void)
{
    WORKS(iocs_tgusemd(1, 2));
    GIVES(iocs_tgusemd(1, -1), 2);
    WORKS(iocs_tgusemd(0, -1));
    GIVES(iocs_tgusemd(2, 0), -1);
    WORKS(iocs_g_mode(-1));
    GIVES(iocs_g_mode(1), -1);
    WORKS(iocs_apage(0));
    WORKS(iocs_apage2(0));
    GIVES(iocs_apage(1), -3);
    GIVES(iocs_apage(4), -2);
    GIVES(iocs_vpage(2), -3);
    GIVES(iocs_vpage(16), -2);
    WORKS(iocs_vpage(0));
    GIVES(iocs_bgctrlgt(0), 0);
    WORKS(iocs_bgctrlst(0, 0, 1));
    WORKS(iocs_bgctrlst(0, -1, -1));
    GIVES(iocs_bgctrlgt(0), 1);
    GIVES(iocs_bgctrlst(1, 0, 1), -1);

    WORKS(iocs_home(0, 7, 8));
    GIVES(iocs_home(1, 512, 0), -3);
    GIVES(iocs_home(1, 0, 1024), -2);
    GIVES(iocs_scroll(8, SCROLL_X, 2), IOCS_PAIR(7, 8));
    GIVES(iocs_scroll(4, 0, 0), IOCS_PAIR(SCROLL_X, 2));
    GIVES(iocs_scroll(1, 0, 0), -1);
    WORKS(iocs_bgscrlst(0, -1, SCROLL_Y));
    WORKS(iocs_bgscrlgt(0));
    EXPECT_LONG(D2, SCROLL_X);
    EXPECT_LONG(D3, SCROLL_Y);
    WORKS(iocs_crtmod(0x100 + 6));
    GIVES(iocs_crtmod(-1), 6);
}

static uint8_t dots[128];

static int pattern_color(int x, int y)
{
    int color = dots[x / 8 * 64 + y * 4 + x % 8 / 2] >> (x % 2 ? 0 : 4) & 15;
    return color ? VCE(color % 8, color / 8, 7) : 0;
}

static void set_sprites(void)
{
    uint16_t pattern = random_data(dots, sizeof dots), copy = reserve(sizeof dots);
    WORKS(iocs_sp_init());
    WORKS(iocs_sp_defcg(PATTERN, 1, pattern));
    WORKS(iocs_sp_gtpcg(4 * PATTERN + 2, 0, copy));
    EXPECT_BYTES(copy, dots + 64, 32);
    WORKS(iocs_sp_defcg(1, 0, pattern));
    WORKS(iocs_sp_cgclr(0));
    WORKS(iocs_sp_gtpcg(0, 1, copy));
    EXPECT_BYTES(copy, (uint8_t[128]){0}, 128);
    GIVES(iocs_sp_defcg(96, 1, pattern), -1);

    WORKS(iocs_sp_regst(0, 16 + 40, 16 + 30, 0x200 | PATTERN, FRONT));
    WORKS(iocs_sp_regst(IOCS_NO_WAIT | 62, 99, 16 + 60, FLIP_X | FLIP_Y | 0x200 | PATTERN, 1));
    WORKS(iocs_sp_regst(IOCS_NO_WAIT | 62, 16 + 70, -1, -1, -1));
    WORKS(iocs_sp_regst(IOCS_NO_WAIT | 5, 16 + 100, 16 + 30, 0x200 | PATTERN, 0));
    GIVES(iocs_sp_regst(IOCS_NO_WAIT | 63, 0, 0, 0, 0), -1);
    WORKS(iocs_sp_reggt(62));
    EXPECT_BYTES(D2, (int32_t[]){16 + 70, 16 + 60, FLIP_X | FLIP_Y | 0x200 | PATTERN, 1}, 16);
    WORKS(iocs_sp_on());
    WORKS(iocs_sp_off());
    EXPECT_VRAM(0x7F04, 0);
    WORKS(iocs_sp_on());

    // The tile, the pattern's top right quarter, shows at (75, 60) over the second sprite.
    GIVES(iocs_bgtextgt(0, 0, 0), -1);
    WORKS(iocs_bgtextcl(0, 0x301));
    WORKS(iocs_bgtextst(0, 10, 45, 0x200 | (4 * PATTERN + 2)));
    GIVES(iocs_bgtextgt(0, 10, 45), 0x200 | (4 * PATTERN + 2));
    GIVES(iocs_bgtextgt(0, 63, 63), 0x301);
    GIVES(iocs_bgtextst(0, 64, 0, 0), -1);
    GIVES(iocs_bgtextst(0, 0, 0, FLIP_X), -1);
    GIVES(iocs_bgtextcl(1, 0), -1);
}

static int expected_color(int x, int y)
{
    if (x >= 40 && x < 56 && y >= 30 && y < 46)
        return pattern_color(x - 40, y - 30);
    if (x >= 75 && x < 83 && y >= 60 && y < 68 && pattern_color(x - 75 + 8, y - 60))
        return pattern_color(x - 75 + 8, y - 60);
    return x >= 70 && x < 86 && y >= 60 && y < 76 ? pattern_color(85 - x, 75 - y) : 0;
}

void check_screen(struct venue venue)
{
    begin_iocs();
    GIVES(iocs_sp_init(), -1);
    GIVES(iocs_crtmod(16), -1);
    WORKS(iocs_crtmod(MODE_256));
    set_colors();
    choose_pages();
    set_sprites();
    struct played played = run_for_picture(venue, 120);
    for (int dot = 0; dot < 256 * 232; dot++) {
        int x = dot % 256, y = dot / 256;
        if (screen_color(&played, x, y) != expected_color(x, y))
            fail_msg("(%d, %d) is %03X, not %03X", x, y, screen_color(&played, x, y),
                     expected_color(x, y));
    }
}
