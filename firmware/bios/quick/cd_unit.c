// The calls that only look at the CD unit's registers.
#include "firmware/bios/adpcm/adpcm.h"
#include "firmware/bios/quick/quick.h"

extern uint8_t subcode;

uint16_t cd_subrd(void)
{
    if (!(IO(CD_FLAGS) & CD_FLAG_SUBCODE))
        return CARRY;
    subcode = IO(CD_SUBCODE);
    return subcode;
}

void cd_fade(void)
{
    IO(CD_FADER) = REGISTER_A;
}

// The play bit stays set after the last byte, and a repeating sample is only between two rounds.
uint8_t adpcm_is_playing(void)
{
    if (!(IO(ADPCM_CONTROL) & ADPCM_PLAY))
        return 0;
    return !(IO(ADPCM_STATUS) & ADPCM_STATUS_END) || (sample.mode & SAMPLE_REPEATS);
}

enum { OVER_HALF_LEFT = 0, STOPPED = 1, UNDER_HALF_LEFT = 4 };

#define state scratch.pair[0]

uint16_t ad_stat(void)
{
    state.low = adpcm_is_playing() || (IO(ADPCM_STATUS) & ADPCM_STATUS_PLAYING);
    if (!state.low)
        state.high = STOPPED;
    else if (IO(CD_FLAGS) & CD_FLAG_ADPCM_HALF)
        state.high = UNDER_HALF_LEFT;
    else
        state.high = OVER_HALF_LEFT;
    return state.word;
}
