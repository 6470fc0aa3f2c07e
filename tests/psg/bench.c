#include "tests/psg/bench.h"

#include <math.h>

enum { RESET_CLOCKS = 64, STORE_CPU_TICKS = 4, LONGEST_CYCLE_IN_SAMPLES = 1 << 14 };

struct psg *psg_start(void)
{
    struct psg *psg = psg_new();
    psg->rst_i = psg->tick_i = 1; // the bench leaves out the clocks between the CPU's ticks
    for (int i = 0; i < RESET_CLOCKS; i++)
        psg_tick(psg);
    psg->rst_i = 0;
    psg_write(psg, PSG_MAIN_VOLUME, 0xFF);
    for (int channel = 5; channel >= 0; channel--) {
        psg_write(psg, PSG_CHANNEL, channel);
        psg_write(psg, PSG_BALANCE, 0xFF);
    }
    return psg;
}

void psg_write(struct psg *psg, unsigned address, uint8_t value)
{
    psg->addr_i = address & 0xF;
    psg->wdata_i = value;
    for (int i = 0; i < STORE_CPU_TICKS; i++) {
        psg->write_i = i == 0;
        psg_tick(psg);
    }
}

void psg_set_period(struct psg *psg, unsigned period)
{
    psg_write(psg, PSG_PERIOD_LOW, period);
    psg_write(psg, PSG_PERIOD_HIGH, period >> 8);
}

void psg_load_wave(struct psg *psg, const uint8_t wave[WAVE_LENGTH])
{
    psg_write(psg, PSG_CONTROL, PSG_DDA);
    psg_write(psg, PSG_CONTROL, 0);
    for (int i = 0; i < WAVE_LENGTH; i++)
        psg_write(psg, PSG_SAMPLE, wave[i]);
}

void psg_load_square(struct psg *psg)
{
    uint8_t wave[WAVE_LENGTH];
    for (int i = 0; i < WAVE_LENGTH; i++)
        wave[i] = i < WAVE_LENGTH / 2 ? 0 : 31;
    psg_load_wave(psg, wave);
}

int psg_next(struct psg *psg)
{
    do
        psg_tick(psg);
    while (!psg->sample_o);
    return (int16_t)psg->left_o;
}

int psg_settled(struct psg *psg)
{
    psg_next(psg);
    psg_next(psg);
    return psg_next(psg);
}

int level_of(int sample)
{
    return (int)lround((sample - 15.5) / 15.5 * FULL_SWING);
}

// Ticks from now to the next rising edge's sample, and from the edge to that sample's end.
static double ticks_to_rise(struct psg *psg, double *high_ticks)
{
    int before = (int16_t)psg->left_o;
    for (int samples = 1; samples <= LONGEST_CYCLE_IN_SAMPLES; samples++) {
        int level = psg_next(psg);
        if (before == -FULL_SWING && level > before) {
            *high_ticks = round((level + FULL_SWING) / (2.0 * FULL_SWING) * TICKS_PER_SAMPLE);
            return samples * TICKS_PER_SAMPLE;
        }
        before = level;
    }
    fail_msg("the output does not rise");
    return 0;
}

double psg_measure_cycle(struct psg *psg, int cycles)
{
    double first_high, last_high = 0, ticks = 0;
    psg_settled(psg);
    ticks_to_rise(psg, &first_high);
    for (int i = 0; i < cycles; i++)
        ticks += ticks_to_rise(psg, &last_high);
    return (ticks + first_high - last_high) / cycles;
}
