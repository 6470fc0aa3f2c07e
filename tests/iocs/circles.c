// _CIRCLE, against the curves' own equations. Each figure has a colour to itself.
#include "tests/iocs/scenes.h"

#include <math.h>
#include <stdlib.h>

static const struct figure {
    int x, y, radius, start, end, ratio;
    double across, down; // the radii that the manual's formulas give
} figures[] = {
    {40, 40, 30, 0, 360, 256, 30, 30},      {110, 30, 28, 0, 360, 128, 28, 14},
    {180, 40, 30, 0, 360, 0x5500, 10, 30},  {40, 130, 35, 20, 200, 256, 35, 35},
    {120, 130, 32, -300, -70, 256, 32, 32}, {230, 20, 1, 0, 360, 256, 1, 1},
    {250, 250, 60, 0, 360, 256, 60, 60},
};

static bool is_drawn_near(struct bytes vram, int color, double x, double y)
{
    bool found = x < 0 || y < 0 || x > 255 || y > 255;
    for (int i = 0; i < 4 && !found; i++)
        found = dot_in_vram(vram, BITMAP, i & 1 ? ceil(x) : floor(x), i & 2 ? ceil(y) : floor(y)) ==
                color;
    return found;
}

static void check_figure(struct bytes vram, int color, const struct figure *figure)
{
    static double points[8000][2];
    int count = 0, start = abs(figure->start), end = abs(figure->end);
    end += end < start ? 360 : 0;
    for (int quarter = 4 * start; quarter <= 4 * end; quarter++) {
        bool to_centre =
            (quarter == 4 * start && figure->start < 0) || (quarter == 4 * end && figure->end < 0);
        for (int share = 100; share >= (to_centre ? 0 : 100); share--, count++) {
            points[count][0] = figure->x + figure->across * cos(quarter * M_PI / 720) * share / 100;
            points[count][1] = figure->y - figure->down * sin(quarter * M_PI / 720) * share / 100;
            if (!is_drawn_near(vram, color, points[count][0], points[count][1]))
                fail_msg("figure %d has a gap at %d degrees", color, quarter / 4);
        }
    }
    for (int dot = 0; dot < CANVAS_DOTS * CANVAS_DOTS; dot++) {
        int x = dot % CANVAS_DOTS, y = dot / CANVAS_DOTS;
        double nearest = INFINITY;
        if (dot_in_vram(vram, BITMAP, x, y) != color)
            continue;
        for (int i = 0; i < count; i++)
            nearest = fmin(nearest, hypot(x - points[i][0], y - points[i][1]));
        if (nearest > (figure->ratio == 256 && figure->start == 0 ? 0.55 : 1))
            fail_msg("figure %d has (%d, %d), which is %.2f dots astray", color, x, y, nearest);
    }
}

void check_circles(struct venue venue)
{
    begin_iocs();
    WORKS(iocs_crtmod(MODE_256));
    CALLS(iocs_g_clr_on());
    GIVES(iocs_circle(BUFFER(9, 9, 5, 16, 0, 360, 256)), -2);
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        const struct figure *f = &figures[i];
        WORKS(iocs_circle(BUFFER(f->x, f->y, f->radius, i + 1, f->start, f->end, f->ratio)));
    }
    struct bytes vram = run_iocs(venue, 150).vram;
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        check_figure(vram, i + 1, &figures[i]);
}
