// The built-in waveforms and envelopes.
#include "firmware/bios/psg/driver.h"

const uint8_t built_in_waves[BUILT_IN_WAVES][WAVE_BYTES] = {
#include "bios/waves.h"
};

#define WORD(value) (uint8_t)(value), (uint8_t)((uint16_t)(value) >> 8)

// In volume steps, which are 1.5 dB each.
#define RELEASE(steps, ticks) ENVELOPE_RELEASE, WORD(-(steps)*LEVEL_STEP / (ticks))
#define START_AT(level) ENVELOPE_LEVEL, WORD((level)*LEVEL_STEP)
#define MOVE(steps, ticks) ticks, WORD((steps)*LEVEL_STEP / (ticks))
#define HOLD ENVELOPE_END

static const uint8_t flat[] = {HOLD};
static const uint8_t organ[] = {RELEASE(3, 1), HOLD};
static const uint8_t piano[] = {RELEASE(2, 1), MOVE(-3, 8), MOVE(-28, 240), HOLD};
static const uint8_t long_piano[] = {RELEASE(1, 2), MOVE(-2, 12), MOVE(-14, 250), HOLD};
static const uint8_t pluck[] = {RELEASE(1, 1), MOVE(-4, 6), MOVE(-27, 90), HOLD};
static const uint8_t short_pluck[] = {RELEASE(3, 1), MOVE(-8, 6), MOVE(-23, 24), HOLD};
static const uint8_t bell[] = {RELEASE(1, 4), MOVE(-5, 10), MOVE(-26, 160), HOLD};
static const uint8_t wind[] = {RELEASE(3, 2), START_AT(25), MOVE(6, 2), MOVE(-2, 16), HOLD};
static const uint8_t brass[] = {RELEASE(3, 1), START_AT(22), MOVE(9, 3), MOVE(-3, 6), HOLD};
static const uint8_t bowed[] = {RELEASE(1, 1), START_AT(21), MOVE(10, 8), HOLD};
static const uint8_t pad[] = {RELEASE(1, 2), START_AT(23), MOVE(8, 16), MOVE(-3, 64), HOLD};
static const uint8_t swell[] = {RELEASE(2, 1), START_AT(11), MOVE(20, 64), HOLD};
static const uint8_t accent[] = {RELEASE(4, 1), MOVE(-6, 4), HOLD};
static const uint8_t echo[] = {RELEASE(1, 2), MOVE(-12, 8),  START_AT(25), MOVE(-12, 8),
                               START_AT(19),  MOVE(-19, 16), HOLD};
static const uint8_t tap[] = {RELEASE(4, 1), MOVE(-31, 16), HOLD};
static const uint8_t crash[] = {RELEASE(1, 2), MOVE(-31, 62), HOLD};

const uint8_t *const built_in_envelopes[BUILT_IN_ENVELOPES] = {
    flat,  organ, piano, long_piano, pluck,  short_pluck, bell, wind,
    brass, bowed, pad,   swell,      accent, echo,        tap,  crash};
