// The ADPCM player's state and registers.
#ifndef RONDO_BIOS_ADPCM_H
#define RONDO_BIOS_ADPCM_H

#include "firmware/bios/cd/read.h"

enum { SAMPLE_STREAMS = 0x40, SAMPLE_REPEATS = 0x80 };

// What is playing, or played last.
extern struct sample {
    uint8_t mode;
    uint16_t bytes;
    uint16_t address;
    uint8_t rate;
} sample;

// What AD_CPLAY has yet to read.
extern struct stream {
    block_number record;
    uint16_t left_low;
    uint8_t left_high;
    uint8_t has_more; // one byte, so that it can be tested with interrupts on
} stream;

extern volatile uint8_t background_read; // one is under way
extern uint8_t background_result;

// Waits for the read under way to end.
void background_finish(void);

// Gives up the read under way and those to come.
void stream_cancel(void);

// False once the player has been told to stop or has run out, though it may take a moment yet.
uint8_t adpcm_is_playing(void);

// The mode alone may be stale, if the program keeps the CD interrupt to itself.
#define STREAM_IS_PLAYING() ((sample.mode & SAMPLE_STREAMS) && adpcm_is_playing())

// Stops the player and waits until it lets go of the read pointer.
void adpcm_halt(void);

void adpcm_write_at(uint16_t address);
void adpcm_read_at(uint16_t address);

// Plays `sample`.
void adpcm_start(void);

#endif
