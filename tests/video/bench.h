// Drives the module `video` as a CPU at full speed would, and watches its picture.
#ifndef RONDO_VIDEO_BENCH_H
#define RONDO_VIDEO_BENCH_H

#include "gen/pce_regs.h"
#include "model/video.h"
#include "tests/support/test.h"

enum {
    CYCLE_CLOCKS = 3,
    LINE_CLOCKS = 1365,
    PICTURE_LINES = 242,
    FIRST_PICTURE_LINE = 17, // from the start of VSYNC
    WIDEST_PICTURE = 540,
};

struct bench {
    struct video *chips;
    long clock;      // rising edges since reset
    long line_start; // the clock at which HSYNC last began
    int line;        // from the start of VSYNC
    int dot;         // from the start of HSYNC
    int x;
    int vdc; // the offset of the VDC that the vdc_ functions address
    uint16_t picture[PICTURE_LINES][WIDEST_PICTURE];
};

extern struct bench bench;

void power_on(void);
void power_on_supergrafx(void);

void run_clock(void);
void run_cycles(long cycles);

// Each runs whole CPU cycles, and stops at the end of the one in which the moment falls.
void run_to_line(int line);
void run_to_dot(int dot);
void run_frames(int frames); // to the start of VSYNC

// Stops at the very clock, and returns it. The next access first finishes the CPU's cycle.
long run_to_irq(void);
bool irq_within_lines(int lines);

// One wait cycle, more if the VDC is busy, then the cycle with the strobe.
void bus_write(int offset, int value);
int bus_read(int offset);
void store_immediate(int offset, int value);

void vdc_write(int number, int value);
int vdc_status(void);
void set_color(int entry, int color);

#endif
