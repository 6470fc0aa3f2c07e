/* The benchmark's busy scene: a scrolling background, 64 moving sprites, six PSG channels, and a
 * CPU that never idles. */
#include "tests/support/hucard/hucard.h"

enum { SPRITES = 64, PATTERNS = 0x1000, PATTERN_WORDS = 0x200, SPRITE_TABLE = 0x7F00 };

static uint16_t state, i, x, y;
static uint8_t frame, n;

static uint16_t next_random(void)
{
    state ^= state << 7;
    state ^= state >> 9;
    return state ^= state << 8;
}

static void fill_video_memory(void)
{
    for (i = 0; i < 512; ++i) {
        IO(VCE_COLOR_LOW) = next_random();
        IO(VCE_COLOR_HIGH) = i;
    }
    VDC_WRITE(VDC_MAWR, 0);
    VDC_PORT(VDC_SELECT) = VDC_VRAM;
    for (i = 0; i < 32 * 32; ++i) {
        x = (next_random() & 0xF01F) | PATTERNS / 16;
        VDC_WRITE_DATA(x);
    }
    VDC_WRITE(VDC_MAWR, PATTERNS);
    VDC_PORT(VDC_SELECT) = VDC_VRAM;
    for (i = 0; i < PATTERN_WORDS; ++i) {
        x = next_random();
        VDC_WRITE_DATA(x);
    }
}

static void start_sound(void)
{
    IO(PSG_MAIN_VOLUME) = 0xFF;
    for (n = 0; n < 6; ++n) {
        IO(PSG_CHANNEL) = n;
        for (i = 0; i < 32; ++i)
            IO(PSG_SAMPLE) = i;
        IO(PSG_PERIOD_LOW) = 90 + n * 29;
        IO(PSG_BALANCE) = 0xFF;
        IO(PSG_CONTROL) = PSG_ON | 27;
    }
}

/* Each is 32 by 32, so that a typical line has all 16 cells in use. */
static void move_sprites(void)
{
    VDC_WRITE(VDC_MAWR, SPRITE_TABLE);
    VDC_PORT(VDC_SELECT) = VDC_VRAM;
    for (n = 0; n != SPRITES; ++n) {
        y = 64 + n * 3;
        x = 16 + (uint8_t)(n * 37 + frame);
        VDC_WRITE_DATA(y);
        VDC_WRITE_DATA(x);
        VDC_WRITE_DATA(PATTERNS / 32);
        VDC_PORT(VDC_DATA_LOW) = 0x80 | n % 16;
        VDC_PORT(VDC_DATA_HIGH) = 0x11;
    }
}

void main(void)
{
    state = 1;
    USUAL_SCREEN();
    VDC_WRITE(VDC_MWR, 0);
    fill_video_memory();
    start_sound();
    VDC_WRITE(VDC_DCR, VDC_DCR_SATB_REPEAT);
    VDC_WRITE(VDC_DVSSR, SPRITE_TABLE);
    VDC_WRITE(VDC_CR, VDC_CR_VBLANK_IRQ | VDC_CR_SPRITES | VDC_CR_BACKGROUND);

    for (;; ++frame) {
        x = frame;
        VDC_WRITE(VDC_BXR, x);
        VDC_WRITE(VDC_BYR, x);
        move_sprites();
        while (!(VDC_PORT(VDC_SELECT) & VDC_STATUS_VBLANK))
            RESULTS[++n] += next_random();
    }
}
