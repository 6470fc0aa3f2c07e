// The two palettes and the monochrome bit.
#include <stdlib.h>

#include "model/vce_rgb.h"
#include "tests/support/test.h"

#define GRB(green, red, blue) ((green) << 6 | (red) << 3 | (blue))

static const struct vce_rgb *convert(int color, bool composite, bool mono)
{
    static struct vce_rgb *model;
    model = model ? model : vce_rgb_new();
    model->enable_i = 1;
    model->color_i = color;
    model->composite_i = composite;
    model->mono_i = mono;
    vce_rgb_tick(model);
    return model;
}

TEST(the_linear_palette_scales_each_level_to_255)
{
    for (int color = 0; color < 512; color++) {
        const struct vce_rgb *out = convert(color, false, false);
        assert_int_equal(out->green_o, ((color >> 6) * 255 + 3) / 7);
        assert_int_equal(out->red_o, ((color >> 3 & 7) * 255 + 3) / 7);
        assert_int_equal(out->blue_o, ((color & 7) * 255 + 3) / 7);
    }
}

// The expected values here are from Kitrinx's palette, which was fitted to the chip's table as
// Furrtek read it from the die and to Artemio Urbina's vectorscope plots.
TEST(composite_greys_climb_in_the_uneven_steps_of_a_5_bit_luma)
{
    static const int levels[] = {0, 33, 74, 107, 148, 181, 222, 255};
    for (int i = 0; i < 8; i++) {
        const struct vce_rgb *out = convert(GRB(i, i, i), true, false);
        assert_int_equal(out->red_o, levels[i]);
        assert_int_equal(out->green_o, levels[i]);
        assert_int_equal(out->blue_o, levels[i]);
    }
}

TEST(the_strongest_composite_colours_are_within_9_of_the_measured_ones)
{
    static const int colors[][4] = {
        {GRB(0, 7, 0), 201, 17, 35},  {GRB(7, 0, 0), 37, 227, 31},  {GRB(0, 0, 7), 9, 3, 181},
        {GRB(7, 7, 0), 246, 252, 74}, {GRB(0, 7, 7), 218, 28, 224}, {GRB(7, 0, 7), 54, 238, 220},
    };
    for (size_t i = 0; i < COUNT_OF(colors); i++) {
        const struct vce_rgb *out = convert(colors[i][0], true, false);
        assert_in_range(abs(out->red_o - colors[i][1]), 0, 9);
        assert_in_range(abs(out->green_o - colors[i][2]), 0, 9);
        assert_in_range(abs(out->blue_o - colors[i][3]), 0, 9);
    }
}

TEST(monochrome_shows_the_ntsc_luma_in_either_palette)
{
    for (int color = 0; color < 1024; color++) {
        int luma = 59 * (color >> 6 & 7) + 30 * (color >> 3 & 7) + 11 * (color & 7);
        const struct vce_rgb *out = convert(color % 512, color / 512, true);
        assert_in_range(abs(out->red_o - luma * 255 / 700), 0, 5);
        assert_int_equal(out->green_o, out->red_o);
        assert_int_equal(out->blue_o, out->red_o);
    }
}
