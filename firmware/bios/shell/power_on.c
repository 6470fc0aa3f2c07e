#include "firmware/bios/shell/shell.h"

enum { PSG_CHANNELS = 6, COLORS = 512, VRAM_WORDS_BY_8 = 0x1000, SPRITE_TABLE = 0x7F00 };
enum { VPC_ONLY_FIRST_VDC = 0x11, ROWS = 30 };

static void silence(void)
{
    uint8_t channel;
    IO(PSG_MAIN_VOLUME) = 0;
    IO(PSG_LFO_CONTROL) = 0;
    for (channel = 0; channel < PSG_CHANNELS; ++channel) {
        IO(PSG_CHANNEL) = channel;
        IO(PSG_CONTROL) = 0;
        IO(PSG_NOISE) = 0;
    }
    IO(CD_IRQ_ENABLE) = 0;
    cd_reset();
    ad_reset();
    cd_fade(FADE_CANCEL);
}

// A soft reset may find a SuperGrafx's second VDC showing and interrupting. On other consoles these
// addresses mirror the one VDC, and the same writes leave it switched off.
static void stop_second_vdc(void)
{
    VDC(VDC2_SELECT) = VDC_CR;
    VDC(VDC2_SELECT + VDC_DATA_LOW) = 0;
    VDC(VPC_STORE_TARGET) = 0;
    VDC(VDC2_SELECT) = VDC_DCR;
    VDC(VDC2_SELECT + VDC_DATA_LOW) = 0;
    IO_TOUCH(VDC_MIRROR + VDC2_SELECT);
    VDC(VPC_PRIORITY_LOW) = VPC_ONLY_FIRST_VDC;
    VDC(VPC_PRIORITY_HIGH) = VPC_ONLY_FIRST_VDC;
}

static void clear_video(void)
{
    register uint16_t count;
    VDC_WRITE(VDC_CR, 0, 0);
    VDC_WRITE(VDC_RCR, 0, 0);
    VDC_WRITE(VDC_BXR, 0, 0);
    VDC_WRITE(VDC_BYR, 0, 0);
    ex_dmamod(0);
    ex_scrsiz(MAP_32X32);
    ex_scrmod(VCE_CLOCK_5MHZ, SCREEN_COLUMNS, ROWS);

    IO(VCE_ADDRESS_LOW) = 0;
    IO(VCE_ADDRESS_HIGH) = 0;
    for (count = COLORS; count; --count) {
        IO(VCE_COLOR_LOW) = 0;
        IO(VCE_COLOR_HIGH) = 0;
    }

    ex_setwrt(0);
    for (count = VRAM_WORDS_BY_8; count; --count) {
        VDC_PUT(0, 0);
        VDC(VDC_DATA_HIGH) = 0; // the low byte stays latched
        VDC(VDC_DATA_HIGH) = 0;
        VDC(VDC_DATA_HIGH) = 0;
        VDC(VDC_DATA_HIGH) = 0;
        VDC(VDC_DATA_HIGH) = 0;
        VDC(VDC_DATA_HIGH) = 0;
        VDC(VDC_DATA_HIGH) = 0;
    }
    BIOS_SPRITE_TABLE = SPRITE_TABLE;
    ex_sprdma();
}

void power_on(void)
{
    IO(TIMER_CONTROL) = 0;
    IO(IRQ_STATUS) = 0;
    silence();
    stop_second_vdc();
    clear_video();
    ex_memopen();
    bios_call(FORMAT_IF_BLANK);
    soft_reset = (void (*)(void))0xE000;

    IO_TOUCH(VDC_MIRROR + VDC_SELECT);
    ex_irqon();
    IO(IRQ_MASK) = 0;
    __asm__("cli");
}
