// Drawing on the bitmap with signed coordinates, cut off at `clip`.
#ifndef RONDO_BIOS_IOCS_BRUSH_H
#define RONDO_BIOS_IOCS_BRUSH_H

#include "firmware/bios/iocs/state.h"

enum { NO_PAPER = 0xFF };

extern struct brush {
    int16_t x, y;
    uint8_t ink, paper; // for the ones and the zeros of a style or a pattern
} brush;

// Each sets the clip, the colours and the planes. The first is 0 for a colour that there is not.
uint8_t start_graphics(uint16_t color);
void start_planes(uint8_t planes);
void start_inverting(void);

uint8_t brush_to_pen(void); // 0 if it is outside the clip
void plot(uint8_t is_ink);
uint8_t color_at_brush(void);

void sort_corners(struct iocs_area *area);
uint8_t narrow_clip(const struct iocs_area *area); // 0 if nothing is left

// Even lines take the style's high byte and odd ones its low. This narrows the clip.
void fill_area(const struct iocs_area *area, uint16_t style);

// From the brush, where it leaves it. The style's top bit is first.
void line_to(int16_t x, int16_t y, uint16_t style);
void outline(const struct iocs_area *area, uint16_t style);

// From the brush, with this many quarter turns anticlockwise. The brush ends after the top row.
void put_pattern(const struct iocs_pattern *pattern, uint8_t wide, uint8_t high, uint8_t turns);

#endif
