#include "sim/machine/raster.h"

#include <string.h>

static void keep_line(struct raster *raster, struct frame *frame)
{
    unsigned width = raster->dot - raster->first_dot;
    if (raster->picture_lines == FRAME_LINES || raster->dot > FRAME_MAX_DOTS)
        return;
    memcpy(frame->dots[raster->picture_lines], &raster->dots[raster->first_dot],
           width * sizeof *raster->dots);
    frame->widths[raster->picture_lines++] = width;
}

bool raster_change(struct raster *raster, unsigned signals, struct frame *frame)
{
    unsigned risen = signals & ~raster->signals;
    unsigned fallen = raster->signals & ~signals;
    raster->signals = signals;

    if (fallen & RASTER_VISIBLE)
        keep_line(raster, frame);
    if (risen & RASTER_HSYNC) {
        raster->dot = 0;
        raster->line++;
    }
    if (risen & RASTER_VISIBLE)
        raster->first_dot = raster->dot;
    if (!(risen & RASTER_VSYNC))
        return false;

    // The sync with which the console leaves reset ends no frame.
    bool ended = raster->picture_lines > 0;
    raster->line = raster->picture_lines = 0;
    return ended;
}
