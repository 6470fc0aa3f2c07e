// The PSG driver's state, and the steps of a tick. docs/psg-driver.md describes its behaviour.
#ifndef RONDO_BIOS_PSG_DRIVER_H
#define RONDO_BIOS_PSG_DRIVER_H

#include "firmware/bios/include/psg_code.h"
#include "firmware/bios/kernel/hardware.h"

enum { CHANNELS = 6, FIRST_NOISE_CHANNEL = 4, NESTING = 4, WAVE_BYTES = 32 };
enum { MAIN_SET, SUB_SET, SETS };
enum { LOUDEST = 31, WIDEST_PAN = 15, WHOLE_GATE = 8 };
enum { NONE = 0xFF };      // no wave loaded, or no track waiting
enum { NO_EFFECT = 0x80 }; // and above, as the number of a vibrato or a bend
enum { STOPPED, PLAYING, PAUSED };

// A vibrato or a bend: a list of offsets to the period, one for each tick.
struct effect {
    uint8_t number, delay, step;
};

struct voice_record {
    uint8_t state;

    // The place in the stream
    const uint8_t *next, *mark;
    uint8_t depth;
    uint8_t repeats_left[NESTING];
    const uint8_t *returns[NESTING];

    // What the stream has set. Volume and pan have a fraction in their low byte.
    uint8_t time_base, octave, gate, mode, wave, envelope, vibrato_octave, sweep_time;
    // These are signed, but cc65 reads an unsigned field five times as fast.
    uint8_t transposition, detune, sweep, volume_slide, left_slide, right_slide;
    split_word volume, left, right;
    struct effect vibrato, bend;
    uint8_t tied;

    // The note that is sounding
    uint8_t ticks_left, release_at; // the key goes up when these two meet
    uint8_t age;                    // stops at 255
    uint8_t note_octave;
    uint8_t noise; // as the register takes it; 0 for a tone
    int16_t period;
    const uint8_t *drum;

    // Its envelope
    split_word level;
    int16_t rate;
    const uint8_t *envelope_next; // 0 once nothing more is to be read
    uint8_t envelope_time;
};

// What the program registers, in the order of the functions that do so.
enum { TRACKS, USER_WAVES, ENVELOPES, VIBRATOS, BENDS, DRUMS, TABLES };

extern struct driver {
    const uint8_t *const *tables[TABLES];
    split_word banks;
    uint8_t loaded_waves[CHANNELS];
    uint8_t waiting_track, muted, tempo, tempo_phase;
    uint8_t sounding; // the channels that the driver has switched on
    uint8_t set, channel, channel_bit;
    uint8_t byte;             // for the step in hand to work in
    uint8_t selected_channel; // at $22ED, where interrupt handlers expect it
    uint8_t taken;            // a voice has had the channel in this tick
    uint8_t code;             // the last note or command that was read
    uint8_t fade_speeds[SETS];
    uint8_t fades[SETS], fade_fractions[SETS];
    int8_t transpositions[SETS];
    struct voice_record voices[SETS * CHANNELS]; // the main set, then the sub set
} driver;

// In the zero page
extern uint8_t driver_busy, driver_switch;
extern int16_t result;        // for the step in hand to work in
extern const uint8_t *cursor; // a tick's place in whatever data it is reading
#pragma zpsym("driver_busy")
#pragma zpsym("driver_switch")
#pragma zpsym("result")
#pragma zpsym("cursor")

// The voice that the steps work on: the `register` pointer of step_channels. Naming cc65's register
// lets them reach its fields in two instructions, where a global pointer would take six.
#ifdef __clang__
extern struct voice_record *voice;
#else
#define voice (__asm__("lda regbank+0"), __asm__("ldx regbank+0+1"), (struct voice_record *)__AX__)
#endif

extern const uint8_t built_in_waves[BUILT_IN_WAVES][WAVE_BYTES];
extern const uint8_t *const built_in_envelopes[BUILT_IN_ENVELOPES];

// map_data.s
uint16_t map_data(uint16_t banks); // returns the two that were there

// clear.s
void clear_bytes(void *at, uint8_t count);

// tracks.c
void start_waiting_track(void);

// psg.c
struct voice_record *first_voice(uint8_t set);
void change_state(uint8_t set, uint8_t channels, uint8_t state); // a stopped voice stays stopped
void stop_set(uint8_t set);

// stream.c
void read_stream(void); // carries out commands up to and including the next note
void set_pan(uint8_t pan);

// note.c
void start_note(void); // the one in driver.code
void step_drum(void);
void step_pitch(void); // leaves the period in `result`

// envelope.c
void start_envelope(void);
void release_key(void);
void step_envelope(void);
void step_slides(void);

// chip.c
void reset_chip(void);
void sound_voice(void);
void silence_channel(void);
void silence_all(void);

#endif
