/* Tiles, sprites and sound within a frame, for the netlist, which is slow to simulate. Its own code
 * serves as their data. */
#include "tests/support/hucard/hucard.h"

#define NOISE ((const uint8_t *)0xE000)

#define SPRITES 8

enum { SPRITE_TABLE = 0x7F00, SHARED_WORDS = 0x100 };

static uint8_t n;
static uint16_t word;

/* The same words are the top of the map, its tiles, and the sprites' patterns. */
static void fill_video_memory(void)
{
    n = 0;
    do {
        IO(VCE_COLOR_LOW) = NOISE[n];
        IO(VCE_COLOR_HIGH) = n;
        IO(VCE_COLOR_LOW) = n;
        IO(VCE_COLOR_HIGH) = NOISE[n];
    } while (++n);
    VDC_WRITE(VDC_MAWR, 0);
    VDC_PORT(VDC_SELECT) = VDC_VRAM;
    do {
        VDC_PORT(VDC_DATA_LOW) = NOISE[n] % (SHARED_WORDS / 16);
        VDC_PORT(VDC_DATA_HIGH) = n << 4;
    } while (++n);

    VDC_WRITE(VDC_MAWR, SPRITE_TABLE);
    VDC_PORT(VDC_SELECT) = VDC_VRAM;
    for (n = 0; n != SPRITES; ++n) {
        word = 100 + n * 13;
        VDC_WRITE_DATA(word);
        VDC_WRITE_DATA(word);
        VDC_WRITE_DATA(0);
        VDC_PORT(VDC_DATA_LOW) = n << 7 | n;
        VDC_PORT(VDC_DATA_HIGH) = NOISE[n] & 0x99;
    }
}

static void start_sound(void)
{
    IO(PSG_MAIN_VOLUME) = 0xFF;
    IO(PSG_CHANNEL) = 0;
    for (n = 0; n < 32; ++n)
        IO(PSG_SAMPLE) = NOISE[n];
    IO(PSG_PERIOD_LOW) = 90;
    IO(PSG_BALANCE) = 0xFD;
    IO(PSG_CONTROL) = PSG_ON | 31;
}

void main(void)
{
    USUAL_SCREEN();
    VDC_WRITE(VDC_MWR, 0);
    fill_video_memory();
    start_sound();
    VDC_WRITE(VDC_DVSSR, SPRITE_TABLE);
    VDC_WRITE(VDC_CR, VDC_CR_SPRITES | VDC_CR_BACKGROUND);
    for (;;) {
    }
}
