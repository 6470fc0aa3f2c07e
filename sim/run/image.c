#include "sim/run/image.h"

#include <png.h>
#include <string.h>

#include "model/vce_rgb.h"
#include "sim/cli.h"
#include "sim/run/result_file.h"

// The colours are those of the module that the board has before its video output.
void palette_fill(struct palette *palette, bool composite)
{
    struct vce_rgb *rgb = vce_rgb_new();
    rgb->enable_i = 1;
    rgb->composite_i = composite;
    for (unsigned dot = 0; dot < 2 * DOT_MONOCHROME; dot++) {
        rgb->color_i = dot % DOT_MONOCHROME;
        rgb->mono_i = dot / DOT_MONOCHROME;
        vce_rgb_tick(rgb);
        palette->colors[dot] = (struct rgb){rgb->red_o, rgb->green_o, rgb->blue_o};
    }
    vce_rgb_free(rgb);
}

void image_from_frame(struct image *image, const struct frame *frame, const struct palette *palette)
{
    int width = 1;
    for (int y = 0; y < FRAME_LINES; y++)
        width = frame->widths[y] > width ? frame->widths[y] : width;
    image->width = width;

    struct rgb *pixel = image->pixels;
    for (int y = 0; y < FRAME_LINES; y++) {
        bool whole = frame->widths[y] == width;
        for (int x = 0; x < width; x++)
            *pixel++ = palette->colors[frame->dots[y][whole ? x : x * frame->widths[y] / width]];
    }
}

void image_write(const struct image *image, const char *path)
{
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = image->width,
                     .height = FRAME_LINES,
                     .format = PNG_FORMAT_RGB};
    FILE *file = result_file_open(path);
    if (!png_image_write_to_stdio(&png, file, false, image->pixels, 0, NULL))
        fail("%s: %s", path, png.message);
    result_file_close(file, path);
}

void image_read(struct image *image, const char *path)
{
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_file(&png, path))
        fail("%s: %s", path, png.message);
    if (png.height != FRAME_LINES || png.width > FRAME_MAX_DOTS)
        fail("%s: it is %u x %u, but a screenshot has %d lines of at most %d dots", path, png.width,
             png.height, FRAME_LINES, FRAME_MAX_DOTS);
    png.format = PNG_FORMAT_RGB;
    image->width = png.width;
    if (!png_image_finish_read(&png, NULL, image->pixels, 0, NULL))
        fail("%s: %s", path, png.message);
}

size_t image_compare(const struct image *actual, const struct image *expected,
                     struct image *difference)
{
    size_t count = 0;
    difference->width = actual->width;
    for (int i = 0; i < actual->width * FRAME_LINES; i++) {
        struct rgb pixel = actual->pixels[i];
        bool same =
            actual->width == expected->width && !memcmp(&pixel, &expected->pixels[i], sizeof pixel);
        uint8_t grey = (pixel.red + pixel.green + pixel.blue) / 9;
        difference->pixels[i] = same ? (struct rgb){grey, grey, grey} : (struct rgb){255, 0, 0};
        count += !same;
    }
    return count;
}
