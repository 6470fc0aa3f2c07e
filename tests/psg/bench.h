// The PSG alone: registers in, samples out.
#ifndef RONDO_TEST_PSG_BENCH_H
#define RONDO_TEST_PSG_BENCH_H

#include "gen/pce_regs.h"
#include "model/psg.h"
#include "tests/support/test.h"

enum {
    WAVE_LENGTH = 32,
    TICKS_PER_SAMPLE = 16, // the PSG's clock against the rate of its output
    FULL_SWING = 5120,
    FULL_VOLUME = 31,
};

// Out of reset, with the main volume and every balance at their loudest, and channel 0 selected.
struct psg *psg_start(void);

// Takes 12 clocks, the time of the quickest store.
void psg_write(struct psg *psg, unsigned address, uint8_t value);

// These act on the selected channel.
void psg_set_period(struct psg *psg, unsigned period);
void psg_load_wave(struct psg *psg, const uint8_t wave[WAVE_LENGTH]);
void psg_load_square(struct psg *psg); // 16 low samples, then 16 high

// The left output's next sample.
int psg_next(struct psg *psg);

// The same, once what was written has come through.
int psg_settled(struct psg *psg);

// The output of one channel at full volume that plays the 5-bit sample.
int level_of(int sample);

// The mean length, in ticks of the PSG's clock, of the next cycles of a square wave.
double psg_measure_cycle(struct psg *psg, int cycles);

#endif
