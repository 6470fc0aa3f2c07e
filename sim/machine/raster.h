// Follows the VCE's dots and syncs, as a television does, and gathers the picture.
#ifndef RONDO_RASTER_H
#define RONDO_RASTER_H

#include <stdbool.h>

#include "sim/machine/frame.h"

enum { RASTER_VISIBLE = 1, RASTER_HSYNC = 2, RASTER_VSYNC = 4, RASTER_LINE_DOTS = 1024 };

struct raster {
    unsigned signals;
    unsigned dot;  // since the horizontal sync began
    int line;      // since the vertical sync began
    int first_dot; // of this line's picture
    int picture_lines;
    uint16_t dots[RASTER_LINE_DOTS];
};

// Returns true when a frame has ended.
bool raster_change(struct raster *raster, unsigned signals, struct frame *frame);

static inline bool raster_take_dot(struct raster *raster, unsigned signals, uint16_t dot,
                                   struct frame *frame)
{
    bool ended = signals != raster->signals && raster_change(raster, signals, frame);
    raster->dots[raster->dot++ % RASTER_LINE_DOTS] = dot;
    return ended;
}

#endif
