// One frame of picture and sound.
#ifndef RONDO_FRAME_H
#define RONDO_FRAME_H

#include <stdint.h>

enum {
    MASTER_CLOCK_HZ = 21477273,
    CLOCKS_A_FRAME = 1365 * 263,
    SAMPLE_RATE = 44100,
    FRAME_LINES = 242,
    FRAME_VISIBLE_CLOCKS = 1080, // of each line
    FRAME_MAX_DOTS = 688,
    FRAME_MAX_SAMPLES = 1024,
    DOT_MONOCHROME = 1 << 9, // beside the VCE's nine bits of green, red and blue
};

struct frame {
    uint16_t dots[FRAME_LINES][FRAME_MAX_DOTS];
    uint16_t widths[FRAME_LINES]; // a program may change the dot clock between lines
    int16_t samples[FRAME_MAX_SAMPLES][2];
    int sample_count;
};

#endif
