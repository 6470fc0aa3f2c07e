#include "tests/video/screen.h"

enum {
    MAP_WORDS = 32 * 32,
    FIRST_PLAIN_TILE = 256,
    FIRST_PLAIN_PATTERN = 128,
    PATTERNS_IN_LARGEST_SPRITE = 8,
    OUTPUT_DELAY_DOTS = 11, // from the display phase to the VCE's output
};

const struct screen screen_256 = {VCE_CLOCK_5MHZ, 2, 256, 0x00};
const struct screen screen_352 = {VCE_CLOCK_7MHZ, 3, 352, 0x00};
const struct screen screen_512 = {VCE_CLOCK_10MHZ, 11, 512, 0x0A};

static struct screen current;

struct screen with_memory_mode(const struct screen *screen, int memory_mode)
{
    return (struct screen){screen->dot_clock, screen->start, screen->width, memory_mode};
}

int dot_clocks(const struct screen *screen)
{
    return 4 - screen->dot_clock;
}

int display_start(const struct screen *screen)
{
    return (screen->dot_clock == VCE_CLOCK_7MHZ ? 40 : 32) + 8 * (screen->start + 1);
}

void set_screen(const struct screen *screen, int control)
{
    current = *screen;
    bus_write(VCE_CONTROL, screen->dot_clock | VCE_263_LINES);
    vdc_write(VDC_MWR, screen->memory_mode);
    vdc_write(VDC_HSR, screen->start << 8 | 2);
    vdc_write(VDC_HDR, 0x7F00 | (screen->width / 8 - 1));
    vdc_write(VDC_VPR, 0x1702);
    vdc_write(VDC_VDW, WINDOW_LINES - 1);
    vdc_write(VDC_VCR, 0xFF);
    vdc_write(VDC_DCR, VDC_DCR_SATB_REPEAT);
    vdc_write(VDC_DVSSR, SPRITE_TABLE);
    vdc_write(VDC_CR, control);
}

void start_screen(const struct screen *screen, int control)
{
    power_on();
    for (int entry = 0; entry < 512; entry++)
        set_color(entry, entry);
    set_screen(screen, control);
}

void settle(void)
{
    run_frames(1);
    run_to_line(FIRST_PICTURE_LINE - 1);
}

void run_past(int y)
{
    run_to_line(FIRST_WINDOW_LINE + y + 1);
}

int pixel(int x, int y)
{
    int hidden_dots = 240 / dot_clocks(&current);
    int left = display_start(&current) + OUTPUT_DELAY_DOTS - hidden_dots;
    return bench.picture[FIRST_WINDOW_LINE - FIRST_PICTURE_LINE + y][left + x];
}

uint16_t *vram(void)
{
    return bench.vdc ? bench.chips->second_vram : bench.chips->vram;
}

int plain_tile(int color, int palette)
{
    int tile = FIRST_PLAIN_TILE + color;
    for (int word = 0; word < 16; word++) {
        int planes = color >> (word < 8 ? 0 : 2);
        vram()[tile * 16 + word] = (planes & 1 ? 0x00FF : 0) | (planes & 2 ? 0xFF00 : 0);
    }
    return palette << 12 | tile;
}

void fill_map(int entry)
{
    for (int word = 0; word < MAP_WORDS; word++)
        vram()[word] = entry;
}

void put_sprite(int index, int x, int y, int color, int attributes)
{
    int pattern = FIRST_PLAIN_PATTERN + PATTERNS_IN_LARGEST_SPRITE * color;
    for (int word = 0; word < PATTERNS_IN_LARGEST_SPRITE * 64; word++)
        vram()[pattern * 64 + word] = color >> (word / 16 % 4) & 1 ? 0xFFFF : 0;
    uint16_t *entry = &vram()[SPRITE_TABLE + 4 * index];
    entry[0] = y + RASTER_ORIGIN;
    entry[1] = x + 32;
    entry[2] = pattern << 1;
    entry[3] = attributes;
}
