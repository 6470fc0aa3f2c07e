// The demo's three kinds of sound.
#ifndef DEMO_MUSIC_H
#define DEMO_MUSIC_H

#include <stddef.h>
#include <stdint.h>

enum { SONG_CAPACITY = 8192, WHISTLE_BYTES = 7 * 2048, CD_RATE = 44100, CD_TRACKS = 2 };

// The tune in the PSG driver's byte-code. Returns its size.
size_t song_compile(uint8_t bytes[SONG_CAPACITY]);

// A steam whistle, as ADPCM at 16 kHz.
void whistle_encode(uint8_t adpcm[WHISTLE_BYTES]);

// Left and right samples in turn, for the caller to free, or NULL if there is no memory.
int16_t *cd_track_render(int track, size_t *frames);

#endif
