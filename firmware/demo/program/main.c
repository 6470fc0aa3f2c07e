// The demo: a train at dusk, and a few pictures from the disc.
#include "demo/assets.h"
#include "firmware/bios/include/bios.h"
#include "firmware/demo/layout.h"
#include "firmware/demo/program/parallax.h"
#include "firmware/demo/program/sound.h"
#include "firmware/demo/program/sprites.h"
#include "firmware/demo/program/text.h"
#include "gen/pce_regs.h"

enum { LANDSCAPE, SCREENS = 4 };
enum { SLOWEST = 2, FASTEST = 16, POSITION_INTERVAL = 8 };

static const struct screen {
    struct extent extent;
    const char *caption;
} screens[SCREENS] = {
    {ASSET_LANDSCAPE, "{I} picture {II} whistle {RUN} music"},
    {ASSET_RINGED_PLANET, "{1/3}  Ringed planet"},
    {ASSET_AURORA, "{2/3}  Northern lights"},
    {ASSET_MIRROR_BALLS, "{3/3}  Mirror balls"},
};
static const struct extent sprite_patterns = ASSET_SPRITES;

// clang-format off
#pragma bss-name(push, "BUFFERS")
static struct {
    uint16_t background[PICTURE_PALETTES][16], sprites[SPRITE_PALETTES][16];
} fades[FADE_STEPS];
#pragma bss-name(pop)
// clang-format on

static uint8_t shown = LANDSCAPE;
static uint8_t speed = 6;
uint16_t frame; // not static, so that a test can find it and compare two consoles in step

static void next_frame(void)
{
    ex_vsync();
    ++frame;
    if (shown == LANDSCAPE) {
        parallax_advance(speed, frame);
        sprites_advance(speed, frame);
    }
}

static void show_fade_step(uint8_t step)
{
    BIOS_BACKGROUND_COLORS = (uint16_t)fades[step].background;
    BIOS_BACKGROUND_PALETTES = PICTURE_PALETTES;
    BIOS_SPRITE_COLORS = (uint16_t)fades[step].sprites;
    BIOS_SPRITE_PALETTES = SPRITE_PALETTES;
    BIOS_COLOR_COMMAND = COLORS_WRITE;
    next_frame();
    next_frame();
}

static uint8_t read_screen(const struct extent *extent)
{
    uint8_t error =
        cd_read(extent->record + SCREEN_FADES, TO_MEMORY_BYTES, (uint16_t)fades, sizeof fades);
    if (error)
        return error;
    show_fade_step(0);
    error = cd_read(extent->record + SCREEN_MAP, TO_VRAM_BYTES, 0, MAP_BYTES);
    if (error)
        return error;
    return cd_read(extent->record + SCREEN_TILES, TO_VRAM_RECORDS, VRAM_TILES,
                   extent->records - SCREEN_TILES);
}

static void show_status(void)
{
    if (!sound_show_position())
        text_status(screens[shown].caption);
}

static void enter_screen(void)
{
    uint8_t step;
    text_status("Loading");
    if (text_report(read_screen(&screens[shown].extent)))
        return;
    if (shown == LANDSCAPE)
        ex_spron();
    for (step = 1; step < FADE_STEPS; ++step)
        show_fade_step(step);
    if (shown == LANDSCAPE)
        text_line(SUBTITLE_ROW, "PC Engine CD-ROM on an FPGA");
    show_status();
}

static void leave_screen(void)
{
    uint8_t step = FADE_STEPS;
    if (shown == LANDSCAPE)
        text_line(SUBTITLE_ROW, "");
    while (--step)
        show_fade_step(step - 1);
    ex_sproff();
    parallax_align();
    sound_leave_disc();
}

static void obey_pad(void)
{
    // The System Card's list of new presses lasts one frame, and a disc command can take longer.
    static uint8_t held = 0xFF;
    uint8_t pressed = ~held;
    held = BIOS_PADS_HELD[0];
    pressed &= held;

    if (pressed & BUTTON_I) {
        leave_screen();
        shown = (shown + 1) % SCREENS;
        enter_screen();
    }
    if (pressed & BUTTON_II)
        sound_whistle();
    if (pressed & BUTTON_RUN) {
        sound_next_music();
        show_status();
    }
    if (frame % 4 == 0) {
        speed += (held & BUTTON_RIGHT) && speed < FASTEST;
        speed -= (held & BUTTON_LEFT) && speed > SLOWEST;
    }
}

void main(void)
{
    ex_dspoff();
    ex_vsync();
    ex_scrmod(VCE_CLOCK_5MHZ, SCREEN_WIDTH / 8, 30);
    ex_scrsiz(MAP_64X32);
    text_start();
    sprites_start();
    parallax_start();
    ex_bgon();
    sound_start();
    text_report(
        cd_read(sprite_patterns.record, TO_VRAM_RECORDS, VRAM_SPRITES, sprite_patterns.records));
    enter_screen();
    for (;;) {
        next_frame();
        obey_pad();
        if (frame % POSITION_INTERVAL == 0)
            sound_show_position();
    }
}
