#include "tests/system/probe.h"

#include "gen/cd_regs.h"
#include "tests/support/hucard/hucard.h"

#define BACKUP_RAM (*(volatile uint8_t *)0x4000)

/* A mirror: cc65 would answer a read of the same address with what it has just written. */
#define PAD_INPUT IO(PAD_PORT + 1)

enum { BUTTON_I = 1, BUTTON_II = 2 };

static uint8_t pad, last_pad, frame;

static void read_pad(void)
{
    last_pad = pad;
    IO(PAD_PORT) = PAD_SEL | PAD_CLR;
    IO(PAD_PORT) = PAD_SEL;
    pad = PAD_INPUT << 4;
    IO(PAD_PORT) = 0;
    pad = ~(pad | (PAD_INPUT & 0x0F));
}

static void set_backdrop(void)
{
    IO(VCE_ADDRESS_LOW) = 0;
    IO(VCE_ADDRESS_HIGH) = 1;
    IO(VCE_COLOR_LOW) = pad & BUTTON_I ? 0xFF : PROBE_BACKDROP;
    IO(VCE_COLOR_HIGH) = pad & BUTTON_I;
}

static void start_tone(void)
{
    IO(PSG_MAIN_VOLUME) = 0xFF;
    for (frame = 32; frame; --frame)
        IO(PSG_SAMPLE) = frame;
    IO(PSG_PERIOD_LOW) = 254;
    IO(PSG_BALANCE) = 0xF0;
    IO(PSG_CONTROL) = PSG_ON | 31;
}

void main(void)
{
    map_at_4000(BANK_BACKUP_RAM);
    IO(CD_BACKUP_UNLOCK) = CD_BACKUP_UNLOCKED;
    RESULTS[PROBE_SAVED] = BACKUP_RAM;
    USUAL_SCREEN();
    VDC_WRITE(VDC_MAWR, 1);
    VDC_WRITE(VDC_VRAM, PROBE_VRAM_WORD);
    start_tone();
    for (;;) {
        set_backdrop();
        while (!(VDC_PORT(VDC_SELECT) & VDC_STATUS_VBLANK)) {
        }
        read_pad();
        if (pad & ~last_pad & BUTTON_II)
            ++BACKUP_RAM;
        (RESULTS + PROBE_PAD_LOG)[frame & 0x7F] = pad;
        RESULTS[PROBE_FRAMES] = ++frame;
    }
}
