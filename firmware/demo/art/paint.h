// Colours, noise and shapes. A picture is a function from a position to a colour.
#ifndef DEMO_PAINT_H
#define DEMO_PAINT_H

#include <stdbool.h>

// In the console's levels, 0 to 7. Whole levels come out flat and others are dithered.
struct color {
    double r, g, b;
};

#define RGB(r, g, b) ((struct color){(r), (g), (b)})
#define CLEAR RGB(-1, -1, -1)
#define NIGHT RGB(0, 0, 1) // the backdrop
#define PI 3.14159265358979323846

bool is_clear(struct color color);
struct color mix(struct color from, struct color to, double amount);
struct color scaled(struct color color, double factor);
struct color lit(struct color base, struct color light, double amount);
struct color rainbow(double turns);
// Blends evenly spaced stops; `at` runs from 0 to 1.
struct color gradient(const struct color *stops, int count, double at);
#define GRADIENT(stops, at) gradient(stops, (int)(sizeof(stops) / sizeof *(stops)), at)

double clamp01(double value);
// 0 at `from`, easing to 1 at `to`.
double ease(double from, double to, double value);

// All between 0 and 1.
double scatter(int x, int y);
double dither_threshold(int x, int y);
// Four octaves of smooth noise that repeat every `period` units of x.
double clouds(double x, double y, int period);

bool in_box(double x, double y, double left, double top, double right, double bottom);
double segment_distance(double x, double y, double x0, double y0, double x1, double y1);
// A row of fir trees, one every `spacing` dots, that stand on y = 0. `x` must not be negative.
bool in_firs(double x, double y, int spacing, int count, double tallest);

#endif
