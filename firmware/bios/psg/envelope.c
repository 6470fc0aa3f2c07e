// How a voice's loudness changes from tick to tick.
#include "firmware/bios/psg/driver.h"

#define OPERAND (*(const int16_t *)(cursor + 1))
enum { ITEM_BYTES = 3 };

static void find_envelope(void)
{
    if (voice->envelope < BUILT_IN_ENVELOPES)
        cursor = built_in_envelopes[voice->envelope];
    else if (driver.tables[ENVELOPES])
        cursor = driver.tables[ENVELOPES][(uint8_t)(voice->envelope - BUILT_IN_ENVELOPES)];
    else
        cursor = built_in_envelopes[0];
}

void start_envelope(void)
{
    find_envelope();
    if (*cursor == ENVELOPE_RELEASE)
        cursor += ITEM_BYTES;
    voice->envelope_next = cursor;
    voice->envelope_time = 1;
    voice->level.word = LEVEL_FULL;
    voice->rate = 0;
}

void release_key(void)
{
    voice->envelope_next = 0;
    voice->rate = -LEVEL_FULL;
    find_envelope();
    if (*cursor == ENVELOPE_RELEASE)
        voice->rate = OPERAND;
}

static void read_items(void)
{
    cursor = voice->envelope_next;
    while (*cursor == ENVELOPE_LEVEL) {
        voice->level.word = OPERAND & 0x7FFF;
        cursor += ITEM_BYTES;
    }
    if (*cursor < ENVELOPE_RELEASE) {
        voice->envelope_time = *cursor;
        voice->rate = OPERAND;
        voice->envelope_next = cursor + ITEM_BYTES;
    } else {
        voice->rate = 0;
        voice->envelope_next = 0;
    }
}

void step_envelope(void)
{
    result = voice->level.word;
    result += voice->rate;
    if ((uint16_t)result > LEVEL_FULL)
        result = voice->rate < 0 ? 0 : LEVEL_FULL;
    voice->level.word = result;
    driver.byte = voice->envelope_time - 1;
    voice->envelope_time = driver.byte;
    if (!driver.byte && voice->envelope_next)
        read_items();
}

// A slide is in 128ths of a step.
static void slide(register split_word *value, int8_t amount, uint8_t limit)
{
    value->word += 2 * amount;
    if (value->high > limit)
        value->word = amount < 0 ? 0 : limit << 8;
}

void step_slides(void)
{
    slide(&voice->volume, voice->volume_slide, LOUDEST);
    slide(&voice->left, voice->left_slide, WIDEST_PAN);
    slide(&voice->right, voice->right_slide, WIDEST_PAN);
}
