// A viaduct over a lake at dusk, painted in bands that scroll apart.
#include "firmware/demo/art/art.h"
#include "firmware/demo/layout.h"

#include <math.h>

enum { WIDTH = 512, ARCH_SPACING = 32, DECK = BAND_VIADUCT + 2 };

struct stripe {
    int until; // the first line of the next stripe
    struct color color;
};

// What lies behind every band: sky, then mist, then water.
static const struct stripe stripes[] = {
    {66, {0, 0, 1}},  {71, {0, 0, 2}},  {76, {1, 0, 2}},  {80, {1, 1, 3}},  {84, {2, 1, 3}},
    {88, {3, 1, 3}},  {92, {3, 2, 4}},  {96, {4, 2, 4}},  {100, {5, 2, 4}}, {104, {5, 3, 4}},
    {108, {6, 3, 4}}, {112, {7, 4, 4}}, {117, {7, 5, 4}}, {124, {7, 6, 4}}, {133, {7, 5, 4}},
    {140, {7, 4, 4}}, {149, {6, 3, 4}}, {160, {4, 2, 4}}, {171, {1, 1, 2}}, {175, {2, 1, 3}},
    {179, {3, 2, 4}}, {182, {5, 3, 4}}, {185, {7, 4, 4}}, {191, {7, 6, 4}}, {195, {7, 5, 4}},
    {199, {7, 4, 4}}, {202, {6, 3, 4}}, {205, {5, 2, 4}}, {208, {4, 2, 4}}, {211, {3, 1, 3}},
    {999, {2, 1, 3}},
};

static struct color distance(double y)
{
    const struct stripe *stripe = stripes;
    while (y >= stripe->until) {
        stripe++;
    }
    return stripe->color;
}

// Noise that joins up across the picture's width, with `across` swells in it.
static double swell(double x, double y, int across)
{
    return clouds(x * across / WIDTH, y, across);
}

static bool dithered(double x, double y, double cover)
{
    return cover > dither_threshold((int)x, (int)y);
}

static struct color night_sky(double x, double y)
{
    if (x >= SCREEN_WIDTH || y >= SUBTITLE_ROW * 8) { // this band stands still
        return NIGHT;
    }
    double from_moon = hypot(x - 230, y - 26);
    if (from_moon < 10) {
        double shadow = hypot(x - 234.5, y - 22.5);
        return shadow < 9.5 ? RGB(0, 0, 2) : mix(RGB(3, 3, 4), RGB(7, 7, 6), (shadow - 9.5) / 1.5);
    }
    double star = scatter((int)x, (int)y);
    if (star < 0.009) {
        return star < 0.0015 ? RGB(7, 7, 7) : star < 0.004 ? RGB(3, 4, 6) : RGB(1, 2, 4);
    }
    return dithered(x, y, ease(19, 8, from_moon)) ? RGB(0, 0, 2) : NIGHT;
}

static double cloud_density(double x, double y, int top, int bottom)
{
    double edge = fabs(2 * (y - top) / (bottom - top) - 1);
    return swell(x, top * 2 + y / 11, 10) - 0.46 - 0.45 * edge * edge;
}

// The sun has set, so a cloud glows from below.
static struct color cloud(double x, double y, int top, int bottom, const struct color tones[3])
{
    if (cloud_density(x, y, top, bottom) < 0) {
        return distance(y);
    }
    if (cloud_density(x, y + 1, top, bottom) < 0) {
        return tones[2];
    }
    return cloud_density(x - 2, y + 3, top, bottom) < 0 ? tones[1] : tones[0];
}

static struct color mountains(double x, double y)
{
    static const struct {
        double x, top;
    } peaks[] = {{20, 121},  {132, 119}, {226, 122}, {342, 120}, {452, 118}, {72, 101},
                 {178, 108}, {282, 104}, {398, 103}, {490, 111}, {104, 114}, {250, 115}};
    // Nearest first.
    for (int i = 0; i < (int)(sizeof peaks / sizeof *peaks); i++) {
        double aside = remainder(x - peaks[i].x, WIDTH);
        double down = y - peaks[i].top;
        double rough = (swell(x, i, 64) - 0.5) * fmin(fabs(aside), 9);
        if (down < fabs(aside) * 0.55 + rough) {
            continue;
        }
        if ((y - 122) / (BAND_HILLS - 122) > 0.25 + 0.9 * swell(x, y * 0.8, 16) ||
            y > BAND_HILLS - 1) {
            break;
        }
        double gully = swell(x + aside / (down + 2) * -9, y / 14, 96) - 0.5;
        bool sunward = aside + (clouds(i, y / 4, 16) - 0.5) * down * 1.6 + gully * down * 2 < 0;
        if (y < 117 + gully * 26 && peaks[i].top < 116) {
            return sunward ? RGB(7, 7, 6) : RGB(4, 4, 6);
        }
        return sunward ? RGB(5, 3, 4) : RGB(3, 2, 4);
    }
    return distance(y);
}

static struct color hills(double x, double y)
{
    double down = y - (BAND_HILLS + 11 * ease(0.25, 0.75, swell(x, 5, 10)));
    return down < 0 ? distance(y) : RGB(4, 2, 4);
}

static struct color forest(double x, double y)
{
    double ground = y - (BAND_VIADUCT - 2);
    if (in_firs(x, ground, 8, WIDTH / 8, 14)) {
        return in_firs(x - 1, ground, 8, WIDTH / 8, 14) ? RGB(1, 1, 2) : RGB(2, 2, 3);
    }
    return in_firs(x + 200, ground + 3, 4, WIDTH / 4, 10) ? RGB(3, 2, 4) : distance(y);
}

static struct color stonework(double x, double y)
{
    double aside = fmod(x, ARCH_SPACING) - ARCH_SPACING / 2.0;
    double from_arch = hypot(aside, fmin(y - (DECK + 16), 0)) - 11.5;
    if (y < DECK || from_arch < 0) {
        return CLEAR;
    }
    if (y < DECK + 2) {
        return y < DECK + 1 ? RGB(6, 4, 3) : RGB(1, 0, 1);
    }
    if (from_arch < 1.6) {
        return aside > 0 ? RGB(6, 4, 3) : RGB(1, 0, 1);
    }
    int course = (int)y / 3;
    int along = (int)x + course % 2 * 2;
    if ((int)y % 3 == 0 || along % 4 == 0) {
        return RGB(2, 1, 2);
    }
    return scatter(along / 4 % 16, course) < 0.4 ? RGB(4, 2, 2) : RGB(3, 2, 2);
}

static struct color viaduct(double x, double y)
{
    struct color stone = stonework(x, y);
    return is_clear(stone) ? distance(y) : stone;
}

static struct color lake(double x, double y)
{
    double mirrored = BAND_LAKE - (y - BAND_LAKE) * 1.25;
    double glint = clouds(x / 16, y * 3, 8);
    if (!is_clear(stonework(x, mirrored)) && glint < 0.66) {
        return y < BAND_LAKE + 9 ? RGB(2, 1, 3) : RGB(3, 1, 3);
    }
    return distance(glint > 0.6 ? y - 4 : y);
}

static struct color reeds(double x, double y)
{
    double up = PICTURE_HEIGHT - y;
    int blade = (int)(x - up * up / 24 + 128) % 128;
    double height = 1 + 5 * clouds(x / 16, 3, 8) + 7 * pow(scatter(blade, 9), 3);
    return up < height ? NIGHT : distance(y);
}

struct color landscape(double x, double y)
{
    static const struct color high_tones[] = {{3, 2, 4}, {5, 2, 4}, {6, 3, 4}};
    static const struct color low_tones[] = {{6, 3, 4}, {7, 4, 4}, {7, 6, 4}};
    static const struct {
        int top;
        picture *paint;
    } bands[] = {{BAND_REEDS, reeds},   {BAND_LAKE, lake},   {BAND_VIADUCT, viaduct},
                 {BAND_FOREST, forest}, {BAND_HILLS, hills}, {BAND_MOUNTAINS, mountains}};
    for (int i = 0; i < (int)(sizeof bands / sizeof *bands); i++) {
        if (y >= bands[i].top) {
            return bands[i].paint(x, y);
        }
    }
    if (y >= BAND_LOW_CLOUDS) {
        return cloud(x, y, BAND_LOW_CLOUDS, BAND_MOUNTAINS, low_tones);
    }
    if (y >= BAND_HIGH_CLOUDS) {
        return cloud(x, y, BAND_HIGH_CLOUDS, BAND_LOW_CLOUDS, high_tones);
    }
    return night_sky(x, y);
}
