#include "firmware/demo/art/palette.h"

#include <math.h>

enum { FAR_AWAY = 1000 };

static unsigned level(double value, double threshold)
{
    return (unsigned)fmin(fmax(floor(value + 1 - threshold), 0), 7);
}

uint16_t color_code(struct color color, double threshold)
{
    return (uint16_t)(level(color.g, threshold) << 6 | level(color.r, threshold) << 3 |
                      level(color.b, threshold));
}

struct color color_of(uint16_t code)
{
    return RGB(code >> 3 & 7, code >> 6 & 7, code & 7);
}

// Weighted as the eye weighs them.
static int difference(int a, int b)
{
    int green = (a >> 6) - (b >> 6);
    int red = (a >> 3 & 7) - (b >> 3 & 7);
    int blue = (a & 7) - (b & 7);
    return 4 * green * green + 3 * red * red + 2 * blue * blue;
}

static void set_entry(struct palette *palette, int entry, int color)
{
    palette->colors[entry] = (uint16_t)color;
    for (int other = 0; other < COLORS; other++) {
        if (difference(color, other) < palette->error[other]) {
            palette->error[other] = difference(color, other);
            palette->nearest[other] = (uint8_t)entry;
        }
    }
}

// The colour in use that would remove the most error.
static int most_wanted(const struct palette *palette, const int counts[COLORS])
{
    int wanted[COLORS];
    int count = 0;
    for (int color = 0; color < COLORS; color++) {
        if (counts[color] && palette->error[color]) {
            wanted[count++] = color;
        }
    }
    int best = 0;
    long best_gain = 0;
    for (int i = 0; i < count; i++) {
        long gain = 0;
        for (int j = 0; j < count; j++) {
            long closer = palette->error[wanted[j]] - difference(wanted[i], wanted[j]);
            gain += closer > 0 ? closer * counts[wanted[j]] : 0;
        }
        if (gain > best_gain) {
            best = wanted[i];
            best_gain = gain;
        }
    }
    return best;
}

void palette_fit(struct palette *palette, const int counts[COLORS], uint16_t backdrop)
{
    *palette = (struct palette){0};
    for (int color = 0; color < COLORS; color++) {
        palette->error[color] = FAR_AWAY;
    }
    if (backdrop != NO_COLOR) {
        set_entry(palette, 0, backdrop);
    }
    for (int entry = 1; entry < PALETTE_SIZE; entry++) {
        set_entry(palette, entry, most_wanted(palette, counts));
    }
}
