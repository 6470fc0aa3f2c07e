#include "firmware/demo/art/paint.h"

#include <math.h>
#include <stdint.h>

bool is_clear(struct color color)
{
    return color.r < 0;
}

double clamp01(double value)
{
    return fmin(fmax(value, 0), 1);
}

double ease(double from, double to, double value)
{
    double t = clamp01((value - from) / (to - from));
    return t * t * (3 - 2 * t);
}

struct color scaled(struct color color, double factor)
{
    return RGB(color.r * factor, color.g * factor, color.b * factor);
}

struct color lit(struct color base, struct color light, double amount)
{
    return RGB(base.r + light.r * amount, base.g + light.g * amount, base.b + light.b * amount);
}

struct color mix(struct color from, struct color to, double amount)
{
    return lit(scaled(from, 1 - clamp01(amount)), to, clamp01(amount));
}

struct color rainbow(double turns)
{
    return RGB(3.5 + 3.5 * cos(2 * PI * turns), 3.5 + 3.5 * cos(2 * PI * (turns - 1.0 / 3)),
               3.5 + 3.5 * cos(2 * PI * (turns + 1.0 / 3)));
}

struct color gradient(const struct color *stops, int count, double at)
{
    double position = clamp01(at) * (count - 1);
    int below = (int)fmin(position, count - 2);
    return mix(stops[below], stops[below + 1], position - below);
}

double scatter(int x, int y)
{
    uint32_t bits = (uint32_t)x * 0x9E3779B1U + (uint32_t)y * 0x85EBCA77U + 0x165667B1U;
    bits = (bits ^ bits >> 15) * 0x2C1B3C6DU;
    bits = (bits ^ bits >> 12) * 0x297A2D39U;
    return (bits ^ bits >> 15) / 4294967296.0;
}

double dither_threshold(int x, int y)
{
    static const int bayer[4][4] = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    return (bayer[y & 3][x & 3] + 0.5) / 16;
}

static int wrap(int value, int period)
{
    return (value % period + period) % period;
}

static double smooth_noise(double x, double y, int period)
{
    int left = wrap((int)floor(x), period);
    int right = wrap(left + 1, period);
    int top = (int)floor(y);
    double across = ease(0, 1, x - floor(x));
    double upper = scatter(left, top) * (1 - across) + scatter(right, top) * across;
    double lower = scatter(left, top + 1) * (1 - across) + scatter(right, top + 1) * across;
    return upper + (lower - upper) * ease(0, 1, y - top);
}

double clouds(double x, double y, int period)
{
    double sum = 0;
    for (int scale = 1; scale <= 8; scale *= 2) {
        sum += smooth_noise(x * scale, y * scale + 31 * scale, period * scale) / scale;
    }
    return sum / 1.875;
}

bool in_box(double x, double y, double left, double top, double right, double bottom)
{
    return x >= left && x < right && y >= top && y < bottom;
}

double segment_distance(double x, double y, double x0, double y0, double x1, double y1)
{
    double dx = x1 - x0;
    double dy = y1 - y0;
    double along = clamp01(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy));
    return hypot(x - x0 - along * dx, y - y0 - along * dy);
}

bool in_firs(double x, double y, int spacing, int count, double tallest)
{
    int nearest = (int)x / spacing;
    for (int tree = nearest - 2; tree <= nearest + 2; tree++) {
        int which = wrap(tree, count);
        double trunk = floor((tree + scatter(which, 1)) * spacing) + 0.5;
        double below_tip = y + floor(tallest * (0.45 + 0.55 * scatter(which, 2)));
        double reach = 0.2 + 0.24 * below_tip + 0.3 * fmod(below_tip, 3);
        if (below_tip >= 0 && fabs(x - trunk) < reach) {
            return true;
        }
    }
    return false;
}
