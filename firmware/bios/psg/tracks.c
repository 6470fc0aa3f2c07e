// Starts a track's voices from its header.
#include "firmware/bios/psg/driver.h"

enum { DEFAULT_OCTAVE = 4, DEFAULT_WAVE = 1 };

// Interrupts are off meanwhile, and a static is several times as quick as a local.
static void clear_voice(register struct voice_record *fresh)
{
    static uint8_t i;
    for (i = 0; i < sizeof *fresh; ++i)
        ((uint8_t *)fresh)[i] = 0;
}

static void start_voice(register struct voice_record *fresh, const uint8_t *stream)
{
    clear_voice(fresh);
    fresh->next = stream;
    fresh->mark = stream;
    fresh->octave = DEFAULT_OCTAVE;
    fresh->gate = WHOLE_GATE;
    fresh->wave = DEFAULT_WAVE;
    fresh->volume.high = LOUDEST;
    fresh->left.high = WIDEST_PAN;
    fresh->right.high = WIDEST_PAN;
    fresh->vibrato.number = NO_EFFECT;
    fresh->bend.number = NO_EFFECT;
    fresh->ticks_left = 1;
    fresh->state = PLAYING;
}

static void start_track(const uint8_t *header)
{
    const uint8_t *const *streams = (const uint8_t *const *)(header + 1);
    uint8_t channel, channels = *header;
    uint8_t set = channels & TRACK_IS_SUB ? SUB_SET : MAIN_SET;
    struct voice_record *fresh = driver.voices + CHANNELS;

    // New music replaces the old, but effects on other channels carry on.
    if (set == MAIN_SET) {
        stop_set(MAIN_SET);
        driver.muted = 0;
        fresh = driver.voices;
    }
    driver.fade_speeds[set] = 0;
    driver.fades[set] = 0;
    driver.fade_fractions[set] = 0;
    driver.transpositions[set] = 0;
    for (channel = 0; channel < CHANNELS; ++channel, ++fresh, channels >>= 1) {
        if (channels & 1) {
            start_voice(fresh, *streams++);
            driver.loaded_waves[channel] = NONE; // the program may have loaded new ones
        }
    }
}

// Some programs ask for a track first and say where the tracks are afterwards.
void start_waiting_track(void)
{
    uint16_t banks;
    if (!driver.tables[TRACKS])
        return;
    banks = map_data(driver.banks.word);
    start_track(driver.tables[TRACKS][driver.waiting_track]);
    map_data(banks);
    driver.waiting_track = NONE;
}
