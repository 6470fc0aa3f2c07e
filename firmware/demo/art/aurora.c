// Northern lights over a still fjord.
#include "firmware/demo/art/art.h"

#include <math.h>

enum { SHORE = 160 };

static struct color sky(double x, double y)
{
    static const struct color glow[] = {{3, 7, 4}, {0.5, 6, 3.5}, {1, 3.5, 5}, {4.5, 1, 6}};
    struct color color = mix(RGB(0, 0, 1), RGB(0, 1.6, 2.8), ease(30, SHORE, y));
    color = lit(color, RGB(7, 7, 7), pow(scatter((int)x, (int)y + 900), 380));
    for (int curtain = 0; curtain < 3; curtain++) {
        double along = x + (y - 100) * (128 - x) / 520; // rays meet far overhead
        double hem = 52 + curtain * 27 + (curtain - 0.6) * (128 - along) * -0.14 +
                     (19 - 4 * curtain) * sin(along / (31 - 5 * curtain) + curtain * 2.3);
        double rays = clouds(along / 9, curtain * 7, 64);
        double up = (hem - y) / (22 + 44 * rays);
        double strength = ease(-0.12, 0.04, up) * exp(-2.3 * fmax(up, 0)) * (0.35 + rays);
        double presence = ease(0.2, 0.6, clouds(along / 90, curtain * 3 + 1, 64));
        color = lit(color, GRADIENT(glow, up), strength * presence);
    }
    return color;
}

static double ridge(double x)
{
    return SHORE - 6 - 0.2 * fabs(x - 140) - 52 * (0.5 - fabs(clouds(x / 44, 2, 64) - 0.5) * 1.7);
}

static struct color land(double x, double y)
{
    if (in_box(x, y, 196, SHORE - 5, 199, SHORE - 2)) { // the cabin's window
        return RGB(7, 6, 2);
    }
    if (in_box(x, y, 191, SHORE - 13 + fabs(x - 200) * 0.6, 209, SHORE)) {
        return y < SHORE - 11 + fabs(x - 200) * 0.6 ? RGB(4, 6, 6) : RGB(2, 0, 0);
    }
    if (in_firs(x + 64, y - SHORE, 5, 128, 4 + 22 * ease(25, 130, fabs(x - 130)))) {
        return RGB(0, 0, 0);
    }
    double down = y - ridge(x);
    if (down < 0) {
        return sky(x, y);
    }
    double crags = clouds(x / 11 + y / 23, y / 15, 64) - clouds((x + 2) / 11 + y / 23, y / 15, 64);
    struct color snow = mix(RGB(0.3, 1, 2.4), RGB(2.6, 5, 5), 0.4 + crags * 6);
    return mix(snow, RGB(0, 1, 2), ease(2, 38, down));
}

struct color aurora(double x, double y)
{
    if (y < SHORE) {
        return land(x, y);
    }
    double near = y - SHORE;
    double ripple = clouds(x / 40, y / 1.7, 64) - 0.5;
    struct color mirrored = land(x + ripple * (3 + near / 3), SHORE - near * 2.1 + ripple * 3);
    return mix(RGB(0, 0, 1), mirrored, 0.72 * ease(60, 42, near));
}
