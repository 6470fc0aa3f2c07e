#include "tests/video/bench.h"

enum { RESET_CLOCKS = 64, LONGEST_FRAME_LINES = 263, VCE_OFFSETS = 0x400 };

struct bench bench;

static void start(bool supergrafx)
{
    if (bench.chips)
        video_free(bench.chips);
    // The first edge after reset ends a CPU cycle and begins line 3.
    bench = (struct bench){.chips = video_new(), .clock = -1, .line = 2};
    bench.chips->sgx_i = supergrafx;
    bench.chips->rst_i = 1;
    for (int i = 0; i < RESET_CLOCKS; i++)
        video_tick(bench.chips);
    bench.chips->rst_i = 0;
    run_clock();
}

void power_on(void)
{
    start(false);
}

void power_on_supergrafx(void)
{
    start(true);
}

void run_clock(void)
{
    struct video *chips = bench.chips;
    bool dot_ends = chips->dot_o, hsync = chips->hsync_o, vsync = chips->vsync_o;
    if (dot_ends && chips->visible_o)
        bench.picture[bench.line - FIRST_PICTURE_LINE][bench.x++] = chips->color_o;
    video_tick(chips);
    bench.clock++;
    bench.dot += dot_ends;
    if (chips->hsync_o && !hsync) {
        bench.line = chips->vsync_o && !vsync ? 0 : bench.line + 1;
        bench.line_start = bench.clock;
        bench.dot = bench.x = 0;
    }
}

static void finish_cycle(void)
{
    while (bench.clock % CYCLE_CLOCKS)
        run_clock();
}

void run_cycles(long cycles)
{
    finish_cycle();
    for (long i = 0; i < cycles * CYCLE_CLOCKS; i++)
        run_clock();
}

void run_to_line(int line)
{
    long limit = bench.clock + 2L * LONGEST_FRAME_LINES * LINE_CLOCKS;
    while (bench.line == line)
        run_clock();
    while (bench.line != line && bench.clock < limit)
        run_clock();
    assert_int_equal(bench.line, line);
    finish_cycle();
}

void run_to_dot(int dot)
{
    long limit = bench.clock + LINE_CLOCKS;
    while (bench.dot != dot && bench.clock < limit)
        run_clock();
    assert_int_equal(bench.dot, dot);
    finish_cycle();
}

void run_frames(int frames)
{
    for (int i = 0; i < frames; i++)
        run_to_line(0);
}

bool irq_within_lines(int lines)
{
    long limit = bench.clock + (long)lines * LINE_CLOCKS;
    while (!bench.chips->irq_o && bench.clock < limit)
        run_clock();
    return bench.chips->irq_o;
}

long run_to_irq(void)
{
    assert_true(irq_within_lines(2 * LONGEST_FRAME_LINES));
    return bench.clock;
}

static int access_port(int offset, bool write, int value)
{
    struct video *chips = bench.chips;
    finish_cycle();
    chips->vdc_select_i = offset < VCE_OFFSETS;
    chips->vce_select_i = offset >= VCE_OFFSETS;
    chips->addr_i = offset & 0x1F;
    chips->write_i = write;
    chips->wdata_i = value;

    long limit = bench.clock + LONGEST_FRAME_LINES * LINE_CLOCKS;
    bool waiting;
    do {
        run_clock();
        run_clock();
        waiting = chips->wait_o;
        run_clock();
    } while (waiting && bench.clock < limit);
    assert_false(waiting);

    chips->strobe_i = 1;
    run_clock();
    chips->strobe_i = 0;
    run_clock();
    int read = chips->rdata_o;
    run_clock();
    chips->vdc_select_i = chips->vce_select_i = 0;
    return read;
}

void bus_write(int offset, int value)
{
    access_port(offset, true, value);
}

int bus_read(int offset)
{
    return access_port(offset, false, 0);
}

void store_immediate(int offset, int value)
{
    bench.chips->immediate_i = 1;
    bus_write(offset, value);
    bench.chips->immediate_i = 0;
}

void vdc_write(int number, int value)
{
    bus_write(bench.vdc + VDC_SELECT, number);
    bus_write(bench.vdc + VDC_DATA_LOW, value & 0xFF);
    bus_write(bench.vdc + VDC_DATA_HIGH, value >> 8);
}

int vdc_status(void)
{
    return bus_read(bench.vdc + VDC_SELECT);
}

void set_color(int entry, int color)
{
    bus_write(VCE_ADDRESS_LOW, entry & 0xFF);
    bus_write(VCE_ADDRESS_HIGH, entry >> 8);
    bus_write(VCE_COLOR_LOW, color & 0xFF);
    bus_write(VCE_COLOR_HIGH, color >> 8);
}
