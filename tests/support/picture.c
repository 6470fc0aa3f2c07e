#include "tests/support/picture.h"

#include <png.h>

static unsigned level(uint8_t value)
{
    return (value * 7 + 127) / 255;
}

struct picture picture_from_png(struct bytes png)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_memory(&image, png.data, png.size));
    image.format = PNG_FORMAT_RGB;
    size_t pixels = (size_t)image.width * image.height;
    uint8_t *rgb = test_allocate(pixels * 3);
    assert_true(png_image_finish_read(&image, NULL, rgb, 0, NULL));

    struct picture picture = {image.width, image.height, test_allocate(pixels * sizeof(uint16_t))};
    for (size_t i = 0; i < pixels; i++, rgb += 3)
        picture.colors[i] = level(rgb[1]) << 6 | level(rgb[0]) << 3 | level(rgb[2]);
    return picture;
}
