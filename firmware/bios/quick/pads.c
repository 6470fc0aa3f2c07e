// EX_JOYSNS.
#include "firmware/bios/quick/quick.h"

#define pad scratch.byte[0]
#define buttons scratch.byte[1]

void jump_to_soft_reset(void);

static const uint8_t pad_bits[PAD_COUNT] = {0x01, 0x02, 0x04, 0x08, 0x10};

static void reset_if_allowed(void)
{
    if (pad_pressed[pad] != BUTTON_SELECT)
        return;
    buttons = pad_bits[pad];
    if (buttons & pads_that_reset)
        jump_to_soft_reset();
}

// A multitap counts the edges, so a second scan must not start in the middle of this one.
// The port's lines need 9 cycles after a change; the other work is placed to give them that.
void ex_joysns(void)
{
    INTERRUPTS_OFF();
    IO(PAD_PORT) = PAD_SEL;
    IO(PAD_PORT) = PAD_SEL | PAD_CLR;
    pad = 0;
    do {
        IO(PAD_PORT) = PAD_SEL;
        buttons = pad_held[pad];
        pad_before[pad] = buttons;
        buttons = IO(PAD_PORT);
        IO(PAD_PORT) = 0;
        buttons <<= 4;
        buttons |= IO(PAD_PORT) & 0x0F;
        buttons ^= 0xFF;
        pad_held[pad] = buttons;
        buttons &= pad_before[pad] ^ 0xFF;
        pad_pressed[pad] = buttons;
    } while (++pad < PAD_COUNT);
    INTERRUPTS_RESTORE();

    pad = 0;
    do {
        if (pad_held[pad] == (BUTTON_RUN | BUTTON_SELECT))
            reset_if_allowed();
    } while (++pad < PAD_COUNT);
}
