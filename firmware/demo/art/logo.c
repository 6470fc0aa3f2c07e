// The name in gold, with a compact disc for its last letter.
#include "firmware/demo/art/art.h"

#include <math.h>

#define STROKE 3.3 // half the width

// The right half of a circle, with straight arms back to x = `left`.
static double bowl(double x, double y, double left, double centre_x, double centre_y, double radius)
{
    double round = fabs(hypot(fmax(x - centre_x, 0), y - centre_y) - radius);
    return hypot(round, fmax(left - x, 0));
}

// Distance from the middle of the letter's strokes.
static double skeleton(double x, double y, int letter)
{
    double stem = segment_distance(x, y, 7, 5, 7, 26);
    switch (letter) {
    case 0:
        return fmin(fmin(stem, bowl(x, y, 7, 18, 11, 6)), segment_distance(x, y, 17, 17, 25, 26));
    case 1:
        return fabs(hypot(x - 15.5, y - 15.5) - 10.7);
    case 2:
        return fmin(fmin(stem, segment_distance(x, y, 7, 5, 24, 26)),
                    segment_distance(x, y, 24, 5, 24, 26));
    default:
        return fmin(stem, bowl(x, y, 7, 15, 15.5, 10.5));
    }
}

struct color logo_letter(double x, double y, int frame)
{
    static const struct color gold[] = {{7, 7, 6}, {7, 7, 4}, {7, 6, 2}, {7, 5, 1},
                                        {7, 4, 1}, {7, 3, 2}, {6, 2, 3}};
    double distance = skeleton(x, y, frame);
    if (distance > STROKE) {
        bool shadow = distance < STROKE + 0.8 || skeleton(x - 1.2, y - 1.6, frame) < STROKE + 0.4;
        return shadow ? RGB(2, 0, 2) : CLEAR;
    }
    if (skeleton(x - 0.7, y - 0.9, frame) > STROKE) {
        return y < 19 ? RGB(7, 7, 7) : RGB(7, 6, 4);
    }
    if (skeleton(x + 0.7, y + 0.9, frame) > STROKE) {
        return RGB(5, 2, 1);
    }
    return GRADIENT(gold, floor((y - 2) / 4) / 6);
}

struct color logo_disc(double x, double y, int frame)
{
    (void)frame;
    static const struct color sheen[] = {
        {4, 4, 6}, {5, 5, 7}, {6, 4, 7}, {7, 4, 5}, {7, 6, 3}, {7, 7, 6},
        {4, 7, 5}, {3, 6, 7}, {5, 6, 7}, {6, 6, 7}, {5, 5, 7}, {4, 4, 6},
    };
    double radius = hypot(x - 15.5, y - 15.5);
    if (radius > 13.7) {
        return radius < 14.6 || hypot(x - 16.7, y - 17.1) < 14.4 ? RGB(2, 0, 2) : CLEAR;
    }
    if (radius < 2.6) {
        return CLEAR;
    }
    if (radius > 12.7 || radius < 3.8) {
        return RGB(7, 7, 7);
    }
    if (radius < 5.6) {
        return RGB(2, 2, 4);
    }
    double half_turns = fmod(atan2(y - 15.5, x - 15.5) / PI + 1.7, 1);
    return sheen[(int)(half_turns * 12)];
}
