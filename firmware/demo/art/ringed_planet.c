// A gas giant with its rings and a moon, before a nebula.
#include "firmware/demo/art/art.h"

#include <math.h>

#define RADIUS 58.0
#define TILT 0.38    // of the rings across the picture, in radians
#define OPENING 0.27 // the sine of the angle at which we see them

// In the planet's radii, with y down its axis as drawn and z towards us.
static const double sun[3] = {-0.76, -0.33, 0.56};

static double sunlight(double x, double y, double z)
{
    return x * sun[0] + y * sun[1] + z * sun[2];
}

static double ring_cover(double out)
{
    double gap = ease(0.015, 0.05, fabs(out - 1.72));
    return ease(1.25, 1.33, out) * ease(2.08, 2.02, out) * gap *
           (0.45 + 0.8 * clouds(out * 9, 0, 64));
}

static struct color space(double x, double y)
{
    double curl = clouds(x / 70, y / 70, 64);
    double lane = exp(-pow((y + x * 0.55 - 150 + 120 * (curl - 0.5)) / 75, 2));
    double gas = clouds(x / 42 + curl * 3, y / 42 + 9, 64);
    struct color tint = mix(RGB(0.3, 2.6, 3.6), RGB(4.2, 0.8, 3.2), ease(60, 220, x));
    struct color color = lit(RGB(0, 0, 1), tint, lane * ease(0.3, 0.85, gas));
    return lit(color, RGB(7, 7, 7), pow(scatter((int)x, (int)y + 500), 420));
}

static struct color globe(double x, double y, double z)
{
    static const struct color belts[] = {{4, 4, 4},   {6.5, 5, 3}, {7, 6.5, 5}, {6, 3.4, 2},
                                         {7, 6, 4.4}, {7, 7, 6},   {5.5, 3, 2}};
    double axis = sqrt(1 - OPENING * OPENING);
    double latitude = y * axis - z * OPENING;
    double swirl = clouds(x * 3 + 9, latitude * 14, 64);
    struct color color = GRADIENT(belts, clouds(2, latitude * 4 + swirl * 0.45, 64) * 2.2 - 0.6);
    // Follow the sunbeam back to the plane of the rings.
    double back = -latitude / (sun[1] * axis - sun[2] * OPENING);
    double out = hypot(hypot(x + back * sun[0], y + back * sun[1]), z + back * sun[2]);
    double shadow = back > 0 ? 0.75 * clamp01(ring_cover(out)) : 0;
    return mix(RGB(0, 0, 1), color, ease(-0.2, 0.8, sunlight(x, y, z)) * (1 - shadow));
}

static struct color moon(double x, double y)
{
    double z = sqrt(fmax(1 - x * x - y * y, 0));
    double ground = 0.55 + 0.8 * clouds(x * 3 + 5, y * 3, 64);
    return mix(RGB(0, 0, 1), scaled(RGB(5.4, 6, 7), ground), ease(-0.1, 0.8, sunlight(x, y, z)));
}

struct color ringed_planet(double x, double y)
{
    if (hypot(x - 44, y - 52) < 13) {
        return moon((x - 44) / 13, (y - 52) / 13);
    }
    double u = ((x - 134) * cos(TILT) - (y - 114) * sin(TILT)) / RADIUS;
    double v = ((x - 134) * sin(TILT) + (y - 114) * cos(TILT)) / RADIUS;
    bool on_globe = u * u + v * v < 1;
    struct color color = on_globe ? globe(u, v, sqrt(1 - u * u - v * v)) : space(x, y);
    if (on_globe && v < 0) {
        return color;
    }
    double depth = v / OPENING * sqrt(1 - OPENING * OPENING);
    double out = hypot(u, v / OPENING);
    double towards_sun = sunlight(u, v, depth);
    double shadow = towards_sun < 0 ? ease(1.05, 0.92, out * out - towards_sun * towards_sun) : 0;
    struct color ice = mix(RGB(7, 6.2, 4.8), RGB(5, 5, 6), ease(1.5, 2, out));
    return mix(color, mix(ice, RGB(0, 0, 1), shadow * 0.9), ring_cover(out));
}
