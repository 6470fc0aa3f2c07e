// PSG_DRIVE: moves every voice on by a tick, and gives each channel to the voice that owns it.
#include "firmware/bios/kernel/call.h"
#include "firmware/bios/psg/driver.h"

static void step_fade(uint8_t set)
{
    // The speed is in 128ths of a step.
    result = driver.fade_fractions[set] + 2 * driver.fade_speeds[set];
    driver.fade_fractions[set] = (uint8_t)result;
    driver.fades[set] += result >> 8;
    if (driver.fades[set] >= LOUDEST) {
        driver.fade_speeds[set] = 0;
        stop_set(set);
    }
}

// Returns 0 if the voice has ended.
static uint8_t step_voice(void)
{
    if (voice->volume_slide || voice->left_slide || voice->right_slide)
        step_slides();
    driver.byte = voice->ticks_left - 1;
    voice->ticks_left = driver.byte;
    if (!driver.byte) {
        read_stream();
        if (voice->state != PLAYING)
            return 0;
    } else if (driver.byte == voice->release_at) {
        release_key();
    }
    if (voice->mode == MODE_DRUMS && voice->drum)
        step_drum();
    step_envelope();
    step_pitch();
    return 1;
}

// The sub voice has the channel while it plays, and the main voice keeps time unheard.
static void step_channels(void)
{
    register struct voice_record *current = driver.voices;
    driver.channel_bit = 1;
    for (driver.channel = 0; driver.channel < CHANNELS; ++driver.channel) {
        driver.taken = 0;
        current += CHANNELS;
        driver.set = SUB_SET;
        if (current->state == PLAYING && step_voice())
            sound_voice();
        current -= CHANNELS;
        driver.set = MAIN_SET;
        if (current->state == PLAYING && step_voice() && !driver.taken &&
            !(driver.muted & driver.channel_bit))
            sound_voice();
        if (!driver.taken && (driver.sounding & driver.channel_bit))
            silence_channel();
        driver.channel_bit <<= 1;
        ++current;
    }
}

static void tick(void)
{
    uint16_t banks;
    if (driver.waiting_track != NONE)
        start_waiting_track();
    banks = map_data(driver.banks.word);
    // A tick takes several lines, and a raster interrupt cannot wait.
    INTERRUPTS_ON();
    if (driver.fade_speeds[MAIN_SET])
        step_fade(MAIN_SET);
    if (driver.fade_speeds[SUB_SET])
        step_fade(SUB_SET);
    step_channels();
    INTERRUPTS_RESTORE();
    map_data(banks);
}

static uint8_t tick_is_due(void)
{
    if (psg_clock != PSG_CLOCK_TIMER)
        return 1;
    driver.tempo_phase += driver.tempo;
    return driver.tempo_phase < driver.tempo;
}

uint8_t psg_drive(void)
{
    INTERRUPTS_OFF();
    if (!driver_busy && tick_is_due()) {
        driver_busy = 1;
        tick();
        driver_busy = 0;
    }
    INTERRUPTS_RESTORE();
    return NO_RESULT;
}
