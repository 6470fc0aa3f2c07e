#include "sim/board/television.h"

#include <string.h>

#include "sim/board/tmds.h"
#include "sim/cli.h"

// CEA-861's format 2, counted from the leading edges of the syncs.
enum {
    LINE_PIXELS = 858,
    HSYNC_PIXELS = 62,
    PICTURE_X = 122,
    VSYNC_LINES = 6,
    PICTURE_Y = 36,
};

enum {
    CLOCK_SYMBOL = 0x01F,
    GUARD_A = 0x2CC,
    GUARD_B = 0x133,
    GUARD_PIXELS = 2,
    PREAMBLE_PIXELS = 8,
    SHORTEST_CONTROL = 12,
    PACKET_PIXELS = 32,
    VIDEO_PREAMBLE = 1, // CTL3-CTL0
    ISLAND_PREAMBLE = 5,
};

enum lane { BLUE, GREEN, RED, CLOCK, LANES };
enum period { CONTROL, VIDEO_GUARD, VIDEO, LEADING_GUARD, PACKETS, TRAILING_GUARD };

struct television {
    unsigned symbols[LANES];
    int bits; // since the last whole symbol
    enum period period;
    int pixels; // into the period
    int preamble, preamble_pixels;
    bool hsync, vsync;
    int x, y, picture_pixels;
    int disparities[CLOCK];
    struct hdmi_packet packet;
    struct tv_sound sound;
    struct tv_frame frames[2], *frame, *ended;
};

static void complain(struct television *tv, bool condition, const char *fault)
{
    tv_complain(tv->frame, condition, fault);
}

static void enter(struct television *tv, enum period period)
{
    tv->period = period;
    tv->pixels = 0;
}

static void end_frame(struct television *tv)
{
    complain(tv, tv->picture_pixels != TV_WIDTH * TV_HEIGHT, "the picture's size");
    tv->frame->lines = tv->y;
    tv->ended = tv->frame;
    tv->frame = &tv->frames[tv->frame == tv->frames];
    memset(tv->frame, 0, sizeof *tv->frame);
    tv->y = tv->picture_pixels = 0;
}

// Both are active low.
static void take_syncs(struct television *tv, int bits)
{
    bool hsync = !(bits & 1), vsync = !(bits & 2);
    if (hsync && !tv->hsync) {
        complain(tv, tv->x != LINE_PIXELS, "a line's length");
        tv->x = 0;
        tv->y++;
    }
    complain(tv, hsync != (tv->x < HSYNC_PIXELS), "the horizontal sync's length");
    if (vsync && !tv->vsync)
        end_frame(tv);
    complain(tv, vsync != (tv->y < VSYNC_LINES), "the vertical sync's length");
    complain(tv, vsync != tv->vsync && tv->x, "the vertical sync changes within a line");
    tv->hsync = hsync;
    tv->vsync = vsync;
}

static void take_control(struct television *tv)
{
    int green = tmds_decode_control(tv->symbols[GREEN]),
        red = tmds_decode_control(tv->symbols[RED]);
    complain(tv, green < 0 || red < 0, "the lanes disagree on a control period");
    int preamble = red * 4 + green;
    complain(tv, tv->preamble && preamble != tv->preamble, "a preamble leads nowhere");
    tv->preamble_pixels = preamble == tv->preamble ? tv->preamble_pixels + 1 : 1;
    tv->preamble = preamble;
    memset(tv->disparities, 0, sizeof tv->disparities);
    take_syncs(tv, tmds_decode_control(tv->symbols[BLUE]));
}

// Without a preamble, what follows is DVI's video.
static void end_control(struct television *tv)
{
    complain(tv, tv->pixels < SHORTEST_CONTROL, "a control period is too short");
    complain(tv, tv->preamble && tv->preamble_pixels != PREAMBLE_PIXELS, "a preamble's length");
    tv->frame->islands += tv->preamble == ISLAND_PREAMBLE;
    tv->frame->guarded_lines += tv->preamble == VIDEO_PREAMBLE;
    enter(tv, tv->preamble == ISLAND_PREAMBLE  ? LEADING_GUARD
              : tv->preamble == VIDEO_PREAMBLE ? VIDEO_GUARD
                                               : VIDEO);
    tv->preamble = 0;
}

static void take_video(struct television *tv)
{
    unsigned x = tv->x - PICTURE_X, y = tv->y - PICTURE_Y;
    bool inside = x < TV_WIDTH && y < TV_HEIGHT;
    complain(tv, !inside, "video outside the picture");
    for (int lane = BLUE; lane <= RED; lane++) {
        int level = tmds_decode_video(tv->symbols[lane], &tv->disparities[lane]);
        complain(tv, level < 0, "a wrongly coded pixel");
        if (inside)
            tv->frame->pixels[y][x][RED - lane] = level;
    }
    tv->picture_pixels++;
}

static void take_island_guard(struct television *tv)
{
    int blue = tmds_decode_terc4(tv->symbols[BLUE]);
    complain(tv, blue < 0xC || tv->symbols[GREEN] != GUARD_B || tv->symbols[RED] != GUARD_B,
             "an island's guard band");
    complain(tv, tv->pixels >= GUARD_PIXELS, "an island's guard band is too long");
    take_syncs(tv, blue);
}

static void take_packet_bits(struct television *tv)
{
    int blue = tmds_decode_terc4(tv->symbols[BLUE]), even = tmds_decode_terc4(tv->symbols[GREEN]),
        odd = tmds_decode_terc4(tv->symbols[RED]), pixel = tv->pixels % PACKET_PIXELS;
    complain(tv, blue < 0 || even < 0 || odd < 0, "a wrongly coded packet");
    complain(tv, blue >> 3 != (tv->pixels > 0), "an island's first pixel is not the one marked");
    take_syncs(tv, blue);

    if (pixel == 0)
        tv->packet = (struct hdmi_packet){0};
    tv->packet.header |= (uint32_t)(blue >> 2 & 1) << pixel;
    for (int i = 0; i < 4; i++)
        tv->packet.subpackets[i] |= (uint64_t)((even >> i & 1) | (odd >> i & 1) << 1) << 2 * pixel;
    if (pixel == PACKET_PIXELS - 1)
        tv_take_packet(tv->frame, &tv->sound, &tv->packet);
}

static void follow_periods(struct television *tv)
{
    bool control = tmds_decode_control(tv->symbols[BLUE]) >= 0;
    if (tv->period == CONTROL) {
        if (!control)
            end_control(tv);
    } else if (control) {
        bool complete =
            tv->period == VIDEO || (tv->period == TRAILING_GUARD && tv->pixels == GUARD_PIXELS);
        complain(tv, !complete, "an island or a guard band is cut short");
        enter(tv, CONTROL);
    } else if (tv->period == PACKETS) {
        if (tv->pixels % PACKET_PIXELS == 0 && tv->symbols[GREEN] == GUARD_B)
            enter(tv, TRAILING_GUARD);
    } else if (tv->period == VIDEO_GUARD || tv->period == LEADING_GUARD) {
        if (tv->pixels == GUARD_PIXELS)
            enter(tv, tv->period == VIDEO_GUARD ? VIDEO : PACKETS);
    }
}

static void take_symbols(struct television *tv)
{
    const unsigned *symbols = tv->symbols;
    follow_periods(tv);
    if (tv->period == CONTROL)
        take_control(tv);
    else if (tv->period == VIDEO)
        take_video(tv);
    else if (tv->period == PACKETS)
        take_packet_bits(tv);
    else if (tv->period != VIDEO_GUARD)
        take_island_guard(tv);
    else
        complain(tv,
                 symbols[BLUE] != GUARD_A || symbols[GREEN] != GUARD_B || symbols[RED] != GUARD_A,
                 "the video's guard band");
    tv->pixels++;
    tv->x++;
}

struct television *television_new(void)
{
    struct television *tv = allocate(sizeof *tv);
    tv->frame = tv->frames;
    return tv;
}

const struct tv_frame *television_take(struct television *tv, uint8_t bits)
{
    for (int lane = 0; lane < LANES; lane++)
        tv->symbols[lane] = tv->symbols[lane] >> 2 | (bits >> 2 * lane & 3) << 8;
    tv->bits += 2;
    if (tv->symbols[CLOCK] != CLOCK_SYMBOL)
        return NULL;

    complain(tv, tv->bits != 10, "the clock lane's period");
    tv->bits = 0;
    tv->ended = NULL;
    take_symbols(tv);
    return tv->ended;
}
