// The PSG driver's byte-code; docs/psg-driver.md gives the operands.
#ifndef RONDO_PUBLIC_PSG_CODE_H
#define RONDO_PUBLIC_PSG_CODE_H

enum { TRACK_IS_SUB = 0x80 }; // in a track's first byte, above the mask of its channels

// Bytes below CODE_TIME_BASE are notes: the high nibble is 0 for a rest, or 1 to 12 for C to B.
enum {
    CODE_TIME_BASE = 0xD0,
    CODE_OCTAVE = 0xD0, // plus 1 to 7
    CODE_OCTAVE_UP = 0xD8,
    CODE_OCTAVE_DOWN,
    CODE_TIE,
    CODE_TEMPO,
    CODE_VOLUME,
    CODE_PAN,
    CODE_GATE,
    CODE_ADD_VOLUME,
    CODE_TO_MARK = 0xE1,
    CODE_MARK,
    CODE_REPEAT,
    CODE_REPEAT_END,
    CODE_WAVE,
    CODE_ENVELOPE,
    CODE_VIBRATO,
    CODE_VIBRATO_DELAY,
    CODE_VIBRATO_OCTAVE,
    CODE_BEND,
    CODE_BEND_DELAY,
    CODE_DETUNE,
    CODE_SWEEP,
    CODE_SWEEP_TIME,
    CODE_JUMP,
    CODE_CALL,
    CODE_RETURN,
    CODE_TRANSPOSE,
    CODE_ADD_TRANSPOSE,
    CODE_TRANSPOSE_ALL,
    CODE_VOLUME_SLIDE,
    CODE_RIGHT_SLIDE,
    CODE_LEFT_SLIDE,
    CODE_MODE,
    CODE_FADE_OUT,
    CODE_END = 0xFF
};

enum { MODE_TONE, MODE_DRUMS, MODE_NOISE };
enum { BUILT_IN_WAVES = 45, BUILT_IN_ENVELOPES = 16 };
enum { OFFSETS_END = 0x80 }; // of a vibrato or a bend

// Envelope items below ENVELOPE_RELEASE are a time in ticks, followed by a rate.
enum { ENVELOPE_RELEASE = 0xFB, ENVELOPE_LEVEL = 0xFC, ENVELOPE_END = 0xFF };
enum { LEVEL_STEP = 0x0400, LEVEL_FULL = 0x7C00 };

// Drum items below 32 are a tick of that noise.
enum { DRUM_TONE = 0xB0, DRUM_ENVELOPE = 0xC0, DRUM_PAN = 0xD0, DRUM_WAVE = 0xE0, DRUM_END = 0xF0 };

#endif
