// The driver's writes to the sound chip.
#include "firmware/bios/psg/driver.h"

// The copy comes first: it is what an interrupt handler selects when it leaves.
#define SELECT(channel) (IO(PSG_CHANNEL) = driver.selected_channel = (channel))

enum { FULL_ON_BOTH_SIDES = 0xFF };

void silence_all(void)
{
    uint8_t channel;
    for (channel = 0; channel < CHANNELS; ++channel) {
        SELECT(channel);
        IO(PSG_CONTROL) = 0;
    }
    driver.sounding = 0;
}

void reset_chip(void)
{
    silence_all();
    IO(PSG_LFO_CONTROL) = 0;
    IO(PSG_MAIN_VOLUME) = FULL_ON_BOTH_SIDES;
}

// Once silent, a channel is left alone, so that the program may use it.
void silence_channel(void)
{
    SELECT(driver.channel);
    IO(PSG_CONTROL) = 0;
    driver.sounding &= ~driver.channel_bit;
}

static void load_wave(void)
{
    uint8_t wave = voice->wave;
    driver.loaded_waves[driver.channel] = wave;
    if (wave < BUILT_IN_WAVES)
        cursor = built_in_waves[wave];
    else if (driver.tables[USER_WAVES])
        cursor = (const uint8_t *)driver.tables[USER_WAVES] + (wave - BUILT_IN_WAVES) * WAVE_BYTES;
    else
        cursor = built_in_waves[0];

    IO(PSG_CONTROL) = PSG_DDA; // rewinds the channel's index
    IO(PSG_CONTROL) = 0;
    for (driver.byte = 0; driver.byte < WAVE_BYTES; ++driver.byte)
        IO(PSG_SAMPLE) = cursor[driver.byte];
}

void sound_voice(void)
{
    SELECT(driver.channel);
    driver.byte = driver.loaded_waves[driver.channel];
    if (driver.byte != voice->wave)
        load_wave();
    IO(PSG_PERIOD_LOW) = (uint8_t)result;
    IO(PSG_PERIOD_HIGH) = (uint16_t)result >> 8;
    driver.byte = voice->left.high << 4;
    IO(PSG_BALANCE) = voice->right.high | driver.byte;
    if (driver.channel >= FIRST_NOISE_CHANNEL)
        IO(PSG_NOISE) = voice->noise;

    // The chip's volume is logarithmic, so the three attenuations add.
    driver.byte = voice->level.high >> 2;
    driver.byte += voice->volume.high;
    driver.byte -= driver.fades[driver.set];
    driver.byte -= LOUDEST;
    if (driver.byte > LOUDEST)
        driver.byte = 0;
    IO(PSG_CONTROL) = driver.byte | PSG_ON;
    driver.sounding |= driver.channel_bit;
    driver.taken = 1;
}
