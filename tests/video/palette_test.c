// The palettes and the monochrome bit as `rondo run` shows them. rgb_test.c has the colours.
#include <png.h>

#include "gen/pce_regs.h"
#include "tests/support/process.h"
#include "tests/video/card_writer.h"

enum { RED = 7 << 3, DARK_GREY = 2 << 6 | 2 << 3 | 2 };

static const char *plain_card(int color, int control)
{
    uint16_t colors[COLORS];
    for (int i = 0; i < COLORS; i++)
        colors[i] = color;
    card_begin();
    card_write(VCE_CONTROL, control);
    card_load_colors(colors);
    card_start_loop();
    return card_finish("plain.pce");
}

// The last pixel, as 0xRRGGBB.
static int shown(const char *card, const char *palette)
{
    const char *path = scratch_path("plain.png");
    must_run_program(WORDS(RONDO, "run", card, "--headless", "--frames", "1", "--palette", palette,
                           "--screenshot", path));
    png_image image = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_file(&image, path));
    uint8_t *rgb = test_allocate(PNG_IMAGE_SIZE(image));
    assert_true(png_image_finish_read(&image, NULL, rgb, 0, NULL));
    rgb += PNG_IMAGE_SIZE(image) - 3;
    return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

TEST(the_palette_option_chooses_the_screenshots_colours)
{
    assert_int_equal(shown(plain_card(RED, 0), "rgb"), 0xFF0000);
    assert_int_equal(shown(plain_card(DARK_GREY, 0), "composite"), 74 * 0x010101);
}

TEST(the_monochrome_bit_turns_red_into_a_grey_of_30_percent)
{
    int grey = shown(plain_card(RED, VCE_MONOCHROME), "rgb");
    assert_int_equal(grey % 0x010101, 0);
    assert_in_range(grey / 0x010101, 72, 80);
}

TEST(an_unknown_palette_is_refused)
{
    assert_refused(RUN(RONDO, "run", plain_card(RED, 0), "--palette", "sepia"), "rgb, composite");
}
