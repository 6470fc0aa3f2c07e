// Two blasts of a three-chime steam whistle, coded for the MSM5205.
#include "firmware/demo/music/music.h"

#include <math.h>
#include <stdlib.h>

enum { RATE = 16000, CHIMES = 3, LOUDEST = 1500 }; // the chip's range is 2047

struct coder {
    int signal; // what the chip will put out
    int step;
};

static unsigned encode(struct coder *coder, int wanted)
{
    int size = (int)(16 * pow(1.1, coder->step));
    int gap = wanted - coder->signal;
    int code = abs(gap) * 4 / size > 7 ? 7 : abs(gap) * 4 / size;
    int change =
        size / 8 + (code & 1) * (size / 4) + (code >> 1 & 1) * (size / 2) + code / 4 * size;
    coder->signal += gap < 0 ? -change : change;
    coder->step += code < 4 ? -1 : 2 * (code - 3);
    coder->step = coder->step < 0 ? 0 : coder->step > 48 ? 48 : coder->step;
    return code | (gap < 0 ? 8 : 0);
}

static double blast(double time, double start, double end)
{
    return time < start ? 0 : (1 - exp((start - time) * 35)) * exp(fmin(end - time, 0) * 16);
}

void whistle_encode(uint8_t adpcm[WHISTLE_BYTES])
{
    static const double chord[CHIMES] = {392.0, 493.9, 587.3}; // G major, the tune's key
    double phases[CHIMES] = {0};
    struct coder coder = {0};
    uint32_t noise = 1;
    for (int i = 0; i < 2 * WHISTLE_BYTES; i++) {
        double time = (double)i / RATE;
        double steam = fmax(blast(time, 0, 0.2), blast(time, 0.42, 1.3));
        noise = noise * 1664525 + 1013904223;
        double hiss = noise / 2147483648.0 - 1;
        double sum = 0.3 * hiss;
        for (int chime = 0; chime < CHIMES; chime++) {
            // A pipe sounds flat until the steam is up.
            phases[chime] += 2 * M_PI * chord[chime] * (0.93 + 0.07 * steam + 0.02 * hiss) / RATE;
            sum += sin(phases[chime]) + 0.3 * steam * sin(3 * phases[chime]);
        }
        unsigned code = encode(&coder, (int)(sum * steam * LOUDEST / CHIMES));
        adpcm[i / 2] = (uint8_t)(i % 2 ? adpcm[i / 2] | code : code << 4);
    }
}
