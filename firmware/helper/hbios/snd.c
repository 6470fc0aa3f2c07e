#include "firmware/helper/hbios/snd.h"

#include "firmware/helper/background.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/timer.h"

enum { TYPE_BIT_MODE = 0x20, SHORTEST_PERIOD = HELPER_TICK_CLOCKS / 16 };
enum { NOTES_AN_OCTAVE = 48, OCTAVES = 10, FRACTION_BITS = 16 };

#define LOWEST_NOTE_PERIOD 1509699680U // of 29.135 Hz, with FRACTION_BITS
#define NOTE_RATIO 4233391203U         // the 48th root of a half, in 2^-32

const struct hbios_device snd_device = {"tone", TYPE_BIT_MODE,
                                        .base = HELPER_PANEL_BASE + PANEL_TONE};
struct snd_pending snd_pending;

void snd_reset(void)
{
    snd_pending = (struct snd_pending){0};
    *panel_reg(PANEL_TONE) = 0;
}

enum hbios_status snd_set_period(uint32_t period)
{
    if (period < SHORTEST_PERIOD || period > UINT16_MAX)
        return HB_UNDEFINED_ERROR;
    snd_pending.period = period;
    return HB_OK;
}

enum hbios_status snd_set_note(uint32_t note)
{
    if (note >= OCTAVES * NOTES_AN_OCTAVE)
        return HB_UNDEFINED_ERROR;
    uint32_t period = LOWEST_NOTE_PERIOD >> note / NOTES_AN_OCTAVE;
    for (note %= NOTES_AN_OCTAVE; note; note--)
        period = (uint64_t)period * NOTE_RATIO >> 32;
    return snd_set_period((period + (1U << (FRACTION_BITS - 1))) >> FRACTION_BITS);
}

void snd_play(void)
{
    *panel_reg(PANEL_TONE) = snd_pending.period ? snd_pending.volume << 16 | snd_pending.period : 0;
    if (!snd_pending.milliseconds)
        return;
    uint32_t end = timer_now() + snd_pending.milliseconds * (TIMER_HZ / 1000);
    while (!timer_has_come(end))
        background_idle();
    *panel_reg(PANEL_TONE) = 0;
}
