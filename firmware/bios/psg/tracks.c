// Starts a track's voices from its header.
#include "firmware/bios/kernel/call.h"
#include "firmware/bios/psg/driver.h"

enum { DEFAULT_OCTAVE = 4, DEFAULT_WAVE = 1, FLAG_INTERRUPTS_OFF = 0x04 };

static void prepare_voice(register struct voice_record *fresh, const uint8_t *stream)
{
    fresh->state = STOPPED;
    clear_bytes(fresh, sizeof *fresh);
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
    fresh->state = PAUSED;
}

// This takes many lines, so a raster interrupt must not have to wait for it.
static void prepare_voices(uint8_t set, const uint8_t *header)
{
    register struct voice_record *fresh = first_voice(set);
    uint8_t channel, channels = *header++;
    INTERRUPTS_OFF();
    if (!(call.flags & FLAG_INTERRUPTS_OFF)) {
        __asm__("cli");
    }
    for (channel = 0; channel < CHANNELS; ++channel, ++fresh, channels >>= 1) {
        if (channels & 1) {
            prepare_voice(fresh, *(const uint8_t *const *)header);
            header += 2;
            driver.loaded_waves[channel] = NONE; // the program may have loaded new ones
        }
    }
    INTERRUPTS_RESTORE();
}

static void start_track(const uint8_t *header)
{
    uint8_t set = *header & TRACK_IS_SUB ? SUB_SET : MAIN_SET;

    // New music replaces the old, but effects on other channels carry on.
    if (set == MAIN_SET) {
        stop_set(MAIN_SET);
        driver.muted = 0;
    }
    driver.fade_speeds[set] = 0;
    driver.fades[set] = 0;
    driver.fade_fractions[set] = 0;
    driver.transpositions[set] = 0;
    prepare_voices(set, header);
    change_state(set, *header, PLAYING); // all on the same tick
}

// Some programs ask for a track first and say where the tracks are afterwards.
void start_waiting_track(void)
{
    uint16_t banks;
    uint8_t track = driver.waiting_track;
    if (!driver.tables[TRACKS])
        return;
    driver.waiting_track = NONE;
    banks = map_data(driver.banks.word);
    start_track(driver.tables[TRACKS][track]);
    map_data(banks);
}
