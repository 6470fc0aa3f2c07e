// The things that move through the landscape.
#include "firmware/demo/art/art.h"
#include "firmware/demo/layout.h"

#include <math.h>

#define IRON RGB(0, 0, 0)
#define BRASS RGB(7, 5, 1)
#define LAMP RGB(7, 7, 4)

// A spoked wheel that stands on the sprite's bottom edge.
static struct color wheel(double x, double y, double axle, double radius, double angle)
{
    double dx = x - axle;
    double dy = y - (32 - radius);
    double out = hypot(dx, dy);
    if (out > radius) {
        return CLEAR;
    }
    if (out > radius - 1.1) {
        return dx + dy < 0 ? RGB(5, 5, 6) : RGB(3, 3, 4);
    }
    return cos(4 * (atan2(dy, dx) - angle / 4)) > 0 ? RGB(6, 1, 1) : IRON;
}

static struct color running_gear(double x, double y, int frame)
{
    static const struct {
        double axle, radius;
    } wheels[] = {{5, 3}, {13, 3}, {26.5, 4.5}, {36.5, 4.5}, {46.5, 4.5}, {56, 3}};
    double angle = 2 * PI * frame / ENGINE_FRAMES;
    if (in_box(x - 2 * cos(angle), y - 2 * sin(angle), 26, 27, 48, 28)) {
        return RGB(7, 7, 7);
    }
    for (int i = 0; i < (int)(sizeof wheels / sizeof *wheels); i++) {
        struct color color = wheel(x, y, wheels[i].axle, wheels[i].radius, angle);
        if (!is_clear(color)) {
            return color;
        }
    }
    if (in_box(x, y, 1, 24, 61, 26) || in_box(x, y, 60, 25, y - 24 + 59.5, 31)) {
        return RGB(6, 1, 1);
    }
    return in_box(x, y, 0, 26, 60, 28) ? IRON : CLEAR;
}

// Green paint on a rounded surface; `down` runs from 0 to 1.
static struct color livery(double down)
{
    static const struct color greens[] = {{1, 4, 3}, {4, 6, 4}, {1, 4, 3}, {0, 3, 2},
                                          {0, 3, 2}, {0, 2, 2}, {0, 2, 2}, {0, 1, 1}};
    return greens[(int)(down * 8)];
}

static struct color cab_and_tender(double x, double y)
{
    if (in_box(x, y, 18, 9, 33, 11)) {
        return y < 10 ? RGB(3, 3, 4) : IRON;
    }
    if (in_box(x, y, 22, 13, 25, 17) || in_box(x, y, 26, 13, 29, 17)) {
        return y < 15 ? LAMP : BRASS;
    }
    if (in_box(x, y, 20, 11, 31, 24) || in_box(x, y, 1, 16, 18, 24)) {
        return (int)y == 21 ? BRASS : (int)y == 16 && x < 18 ? RGB(4, 6, 4) : RGB(0, 3, 2);
    }
    double coal = 16 - 3.2 * sin(PI * (x - 2) / 15) - scatter((int)x, 4);
    return in_box(x, y, 2, coal, 17, 16) ? IRON : CLEAR;
}

struct color engine(double x, double y, int frame)
{
    if (y >= 24) {
        return running_gear(x, y, frame);
    }
    if (in_box(x, y, 31, 15, 52, 24)) {
        return (int)x % 7 == 2 ? BRASS : livery((y - 15) / 9);
    }
    if (in_box(x, y, 52, 15, 58, 24) || in_box(x, y, 58, 17, 59, 22) ||
        in_box(x, y, 53, 10, 57, 15)) {
        return (int)y == 16 || (y < 15 && x < 54) ? RGB(3, 3, 4) : IRON;
    }
    if (in_box(x, y, 52, 8, 58, 10) || (y < 15 && hypot(x - 41, fmin(y - 14, 0)) < 2.8)) {
        return BRASS;
    }
    return in_box(x, y, 59, 18, 62, 21) ? LAMP : cab_and_tender(x, y);
}

struct color carriage(double x, double y, int frame)
{
    (void)frame;
    static const double axles[] = {10, 17, 47, 54};
    if (y >= 26) {
        for (int i = 0; i < 4; i++) {
            struct color color = wheel(x, y, axles[i], 3, 0);
            if (!is_clear(color)) {
                return color;
            }
        }
        return y < 28 ? IRON : CLEAR;
    }
    if (in_box(x, y, 4, 10, 60, 11) || in_box(x, y, 1, 11, 63, 13)) {
        return y < 11 ? RGB(6, 5, 6) : y < 12 ? RGB(3, 3, 4) : IRON;
    }
    if (!in_box(x, y, 2, 13, 62, 26)) {
        return in_box(x, y, 0, 15, 64, 26) ? IRON : CLEAR;
    }
    int seat = ((int)x - 1) / 7;
    double across = x - 5 - 7 * floor((x - 5) / 7);
    if (in_box(x, y, 5, 15, 60, 20) && across < 5) {
        bool passenger = scatter(seat - (across > 2), 3) < 0.4 && in_box(across, y, 2, 17, 4, 20);
        return passenger ? RGB(2, 0, 1) : y < 18 ? LAMP : RGB(7, 6, 2);
    }
    return (int)y == 21 ? BRASS : y < 24 ? RGB(4, 0, 1) : RGB(2, 0, 1);
}

struct color balloon(double x, double y, int frame)
{
    (void)frame;
    static const struct color gores[2][3] = {{{7, 3, 2}, {6, 1, 2}, {3, 0, 2}},
                                             {{7, 7, 5}, {7, 5, 4}, {4, 3, 4}}};
    double aside = x - 16;
    double half_width = y < 16 ? sqrt(fmax(100 - (y - 10) * (y - 10), 0)) : 8 - (y - 16) * 0.72;
    if (y < 24 && fabs(aside) < half_width) {
        double round = asin(aside / half_width);
        double shade = 0.9 + round * 0.75 - (y - 10) / 22;
        return gores[(int)(round * 2.2 + 4.5) % 2][(int)fmin(fmax(shade, 0) * 1.2, 2)];
    }
    if (in_box(x, y, 15, 24, 17, 26)) {
        return LAMP;
    }
    if (in_box(x, y, 13, 27, 19, 31)) {
        return y < 28 ? RGB(5, 3, 1) : RGB(2, 1, 1);
    }
    return in_box(fabs(aside), y, 2, 24, 3, 27) ? RGB(2, 1, 1) : CLEAR;
}

// A puff grows, then thins away.
struct color smoke(double x, double y, int frame)
{
    double age = (double)frame / (SMOKE_FRAMES - 1);
    double radius = (2.4 + 4.6 * sqrt(age)) * (1 + 0.12 * sin(5 * atan2(y - 8, x - 8) + frame));
    if (hypot(x - 8, y - 8) > radius || dither_threshold((int)x, (int)y) < age * 1.6 - 0.8) {
        return CLEAR;
    }
    double from_light = hypot(x - 8 + radius / 3, y - 8 + radius / 3) / radius;
    return from_light < 0.7 ? RGB(7, 7, 7) : from_light < 1.05 ? RGB(7, 6, 6) : RGB(5, 4, 6);
}

struct color bird(double x, double y, int frame)
{
    double lift = 2.2 * cos(2 * PI * frame / BIRD_FRAMES);
    double aside = fabs(x - 7.5);
    double wing = fmin(segment_distance(aside, y, 0, 8.5, 2, 7.3 - lift / 2),
                       segment_distance(aside, y, 2, 7.3 - lift / 2, 4.2, 8 - lift));
    return wing < 0.6 ? NIGHT : CLEAR;
}
