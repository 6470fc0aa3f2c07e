// What a note sounds like: its period or noise, and how that changes from tick to tick.
#include "firmware/bios/psg/driver.h"

enum { SEMITONES = 12, HIGHEST_OCTAVE = 7, LAST_NOISE = 31, LONGEST_PERIOD = 0xFFF };
enum { REST = 0xFF };

// For octaves 1 to 7
static const uint16_t periods[HIGHEST_OCTAVE * SEMITONES] = {
#include "bios/periods.h"
};
static const uint8_t octave_starts[] = {0, 0, 12, 24, 36, 48, 60, 72};

// A tick does not interrupt itself, and cc65 reaches these far sooner than it would locals.
static uint8_t name, octave; // the name is 0 for C

// Transposition past either end of the keyboard folds back by octaves.
static void transpose(void)
{
    result = name + (int8_t)voice->transposition + driver.transpositions[driver.set];
    if (voice->mode == MODE_NOISE) {
        name = result & LAST_NOISE;
        return;
    }
    for (; result < 0; result += SEMITONES) {
        if (octave > 1)
            --octave;
    }
    for (; result >= SEMITONES; result -= SEMITONES) {
        if (octave < HIGHEST_OCTAVE)
            ++octave;
    }
    name = (uint8_t)result;
}

static void set_pitch(void)
{
    octave = voice->octave;
    if (voice->transposition || (uint8_t)driver.transpositions[driver.set])
        transpose();
    if (voice->mode == MODE_NOISE) {
        voice->noise = name | PSG_NOISE_ON;
        return;
    }
    name += octave_starts[octave];
    result = periods[name];
    voice->period = result;
    voice->note_octave = octave;
    voice->noise = 0;
}

static void press_key(void)
{
    voice->age = 0;
    voice->vibrato.step = 0;
    voice->bend.step = 0;
    start_envelope();
}

static void cut_off(void)
{
    voice->drum = 0;
    voice->envelope_next = 0;
    voice->level.word = 0;
    voice->rate = 0;
}

void start_note(void)
{
    name = driver.code >> 4;
    --name;
    if (name == REST) {
        release_key();
    } else if (voice->mode != MODE_DRUMS) {
        voice->drum = 0;
        set_pitch();
        if (!voice->tied)
            press_key();
    } else if (!driver.tables[DRUMS]) {
        cut_off();
    } else if (!voice->tied) {
        voice->drum = driver.tables[DRUMS][name];
        press_key();
    }
    voice->tied = 0;
}

void step_drum(void)
{
    uint8_t item, operand;
    for (;;) {
        cursor = voice->drum;
        item = cursor[0];
        operand = cursor[1];
        if (item <= LAST_NOISE) {
            voice->noise = PSG_NOISE_ON | item;
            voice->drum = cursor + 1;
            return;
        }
        voice->drum = cursor + 2;
        switch (item & 0xF0) {
        case DRUM_TONE:
            voice->noise = 0;
            voice->period = (item & 0x0F) << 8 | operand;
            return;
        case DRUM_ENVELOPE:
            voice->envelope = operand;
            start_envelope();
            break;
        case DRUM_PAN:
            set_pan(operand);
            break;
        case DRUM_WAVE:
            voice->wave = operand;
            break;
        default:
            cut_off();
            return;
        }
    }
}

// An offset to the period makes twice the interval in each higher octave.
static void add_in_proportion(int16_t offset)
{
    uint8_t octave = voice->vibrato_octave;
    for (; octave > voice->note_octave; --octave)
        offset *= 2;
    for (; octave < voice->note_octave; ++octave)
        offset = (offset + (offset < 0)) >> 1;
    result += offset;
}

static void add_vibrato(void)
{
    driver.byte = voice->vibrato.delay;
    if (voice->age < driver.byte || !driver.tables[VIBRATOS])
        return;
    cursor = driver.tables[VIBRATOS][voice->vibrato.number];
    driver.byte = voice->vibrato.step;
    if (cursor[driver.byte] == OFFSETS_END)
        driver.byte = 0;
    voice->vibrato.step = driver.byte + 1;
    driver.byte = cursor[driver.byte];
    if (driver.byte == OFFSETS_END)
        return;
    if (voice->vibrato_octave)
        add_in_proportion((int8_t)driver.byte);
    else
        result += (int8_t)driver.byte;
}

static void add_bend(void)
{
    if (voice->age < voice->bend.delay || !driver.tables[BENDS])
        return;
    cursor = driver.tables[BENDS][voice->bend.number];
    driver.byte = voice->bend.step;
    if (cursor[driver.byte] != OFFSETS_END && driver.byte != 0xFF)
        voice->bend.step = ++driver.byte;
    if (driver.byte)
        result += (int8_t)cursor[--driver.byte];
}

#define PERIOD_IS_OUT_OF_RANGE ((uint8_t)((uint16_t)result >> 8) & 0xF0 || !result)

static void limit_period(void)
{
    result = result < 1 ? 1 : LONGEST_PERIOD;
}

static void add_sweep(void)
{
    if (!voice->age || (voice->sweep_time && voice->age > voice->sweep_time))
        return;
    result += (int8_t)voice->sweep;
    if (PERIOD_IS_OUT_OF_RANGE)
        limit_period();
    voice->period = result;
}

void step_pitch(void)
{
    result = voice->period;
    if (voice->sweep)
        add_sweep();
    if (voice->detune)
        result += (int8_t)voice->detune;
    if (voice->vibrato.number < NO_EFFECT)
        add_vibrato();
    if (voice->bend.number < NO_EFFECT)
        add_bend();
    if (PERIOD_IS_OUT_OF_RANGE)
        limit_period();
    driver.byte = voice->age + 1;
    if (driver.byte)
        voice->age = driver.byte;
}
