// The one sound unit: a square wave that is added to the console's sound.
#ifndef RONDO_SND_H
#define RONDO_SND_H

#include "firmware/helper/hbios/hbios.h"

// What the next snd_play uses.
struct snd_pending {
    uint8_t volume;
    uint16_t period;       // in units of 32 master clocks
    uint16_t milliseconds; // 0 returns at once and sounds on
};

extern const struct hbios_device snd_device;
extern struct snd_pending snd_pending;

void snd_reset(void);
enum hbios_status snd_set_period(uint32_t period);

// In quarters of a semitone from A sharp of octave 0.
enum hbios_status snd_set_note(uint32_t note);

void snd_play(void);

#endif
