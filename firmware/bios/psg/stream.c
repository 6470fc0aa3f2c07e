// The byte-code's commands.
#include <stddef.h>

#include "firmware/bios/psg/driver.h"

enum { HIGHEST_OCTAVE = 7, DEFAULT_REPEATS = 2 };

#define FIELD(name) offsetof(struct voice_record, name)
enum { NO_OPERAND = 0xF0, OWN_CODE, UNKNOWN };

// From CODE_OCTAVE_UP to CODE_FADE_OUT. Most commands just put their operand in a field.
static const uint8_t commands[] = {
    NO_OPERAND,            // octave up
    NO_OPERAND,            // octave down
    NO_OPERAND,            // tie
    OWN_CODE,              // tempo
    OWN_CODE,              // volume
    OWN_CODE,              // pan
    FIELD(gate),           //
    OWN_CODE,              // add to the volume
    UNKNOWN,               //
    NO_OPERAND,            // to the mark
    NO_OPERAND,            // mark
    OWN_CODE,              // repeat
    NO_OPERAND,            // repeat's end
    FIELD(wave),           //
    FIELD(envelope),       //
    FIELD(vibrato.number), //
    FIELD(vibrato.delay),  //
    FIELD(vibrato_octave), //
    FIELD(bend.number),    //
    FIELD(bend.delay),     //
    FIELD(detune),         //
    FIELD(sweep),          //
    FIELD(sweep_time),     //
    NO_OPERAND,            // jump: it reads its own address
    NO_OPERAND,            // call: likewise
    NO_OPERAND,            // return
    FIELD(transposition),  //
    OWN_CODE,              // add to the transposition
    OWN_CODE,              // transpose all
    FIELD(volume_slide),   //
    FIELD(right_slide),    //
    FIELD(left_slide),     //
    OWN_CODE,              // mode
    OWN_CODE,              // fade out
};

static void push(const uint8_t *place, uint8_t repeats)
{
    if (voice->depth == NESTING) {
        voice->state = STOPPED;
        return;
    }
    voice->returns[voice->depth] = place;
    voice->repeats_left[voice->depth] = repeats;
    ++voice->depth;
}

// A call is stacked as a repeat with nothing left, so the two differ only in when they go back.
static void pop(void)
{
    uint8_t top;
    if (!voice->depth) {
        voice->state = STOPPED;
        return;
    }
    top = voice->depth - 1;
    if (driver.code == CODE_REPEAT_END && voice->repeats_left[top]) {
        --voice->repeats_left[top];
        cursor = voice->returns[top];
        return;
    }
    voice->depth = top;
    if (driver.code == CODE_RETURN)
        cursor = voice->returns[top];
}

static void set_volume(int16_t volume)
{
    voice->volume.low = 0;
    voice->volume.high = volume < 0 ? 0 : volume > LOUDEST ? LOUDEST : volume;
}

void set_pan(uint8_t pan)
{
    voice->left.low = 0;
    voice->left.high = pan >> 4;
    voice->right.low = 0;
    voice->right.high = pan & WIDEST_PAN;
}

static void carry_out(void)
{
    switch (driver.code) {
    case CODE_OCTAVE_UP:
        if (voice->octave < HIGHEST_OCTAVE)
            ++voice->octave;
        break;
    case CODE_OCTAVE_DOWN:
        if (voice->octave > 1)
            --voice->octave;
        break;
    case CODE_TIE:
        voice->tied = 1;
        break;
    case CODE_TO_MARK:
        cursor = voice->mark;
        break;
    case CODE_MARK:
        voice->mark = cursor;
        break;
    case CODE_CALL:
        push(cursor + 2, 0);
        // fall through
    case CODE_JUMP:
        cursor = *(const uint8_t *const *)cursor;
        break;
    default:
        pop();
    }
}

static void carry_out_with(uint8_t operand)
{
    switch (driver.code) {
    case CODE_VOLUME:
        set_volume(operand);
        voice->volume_slide = 0;
        break;
    case CODE_PAN:
        set_pan(operand);
        voice->left_slide = 0;
        voice->right_slide = 0;
        break;
    case CODE_REPEAT:
        push(cursor, (operand ? operand : DEFAULT_REPEATS) - 1);
        break;
    case CODE_ADD_VOLUME:
        set_volume(voice->volume.high + (int8_t)operand);
        break;
    case CODE_TEMPO:
        driver.tempo = operand;
        break;
    case CODE_ADD_TRANSPOSE:
        voice->transposition += operand;
        break;
    case CODE_TRANSPOSE_ALL:
        driver.transpositions[driver.set] = operand;
        break;
    case CODE_MODE:
        if (driver.channel >= FIRST_NOISE_CHANNEL)
            voice->mode = operand;
        break;
    default:
        driver.fade_speeds[driver.set] = operand;
    }
}

static uint8_t next_byte(void)
{
    driver.byte = *cursor;
    ++cursor;
    return driver.byte;
}

static void read_command(void)
{
    static uint8_t kind;
    kind = UNKNOWN;
    if (driver.code == CODE_TIME_BASE) {
        kind = FIELD(time_base);
    } else if (driver.code < CODE_OCTAVE_UP) {
        voice->octave = driver.code & HIGHEST_OCTAVE;
        return;
    } else if (driver.code <= CODE_FADE_OUT) {
        kind = driver.code - CODE_OCTAVE_UP;
        kind = commands[kind];
    }

    if (kind == NO_OPERAND)
        carry_out();
    else if (kind == OWN_CODE)
        carry_out_with(next_byte());
    else if (kind == UNKNOWN) // its length is unknown too, so this is as good as CODE_END
        voice->state = STOPPED;
    else
        ((uint8_t *)voice)[kind] = next_byte();
}

// How many of the note's ticks come after the key is released; at least one comes before.
static uint8_t ticks_released(void)
{
    static uint8_t eighths, length;
    length = voice->ticks_left;
    eighths = voice->gate;
    result = length ? 0 : eighths << 8;
    for (; eighths; --eighths)
        result += length;
    eighths = (uint16_t)result / WHOLE_GATE;
    length -= eighths ? eighths : 1;
    return length;
}

static void read_note(void)
{
    if (voice->time_base)
        driver.byte = voice->time_base * ((driver.code & 15) + 1);
    else
        next_byte();
    voice->ticks_left = driver.byte;
    driver.byte = voice->gate < WHOLE_GATE && *cursor != CODE_TIE ? ticks_released() : 0;
    voice->release_at = driver.byte;
    voice->next = cursor;
    start_note();
}

void read_stream(void)
{
    static uint8_t patience; // a stream that loops without a note would hang the program
    cursor = voice->next;
    for (patience = 255; patience && voice->state == PLAYING; --patience) {
        driver.code = next_byte();
        if (driver.code < CODE_TIME_BASE) {
            read_note();
            return;
        }
        read_command();
    }
    voice->state = STOPPED;
}
