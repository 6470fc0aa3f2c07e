// The sound as a WAV file: 44.1 kHz, 16 bits, stereo.
#ifndef RONDO_WAV_H
#define RONDO_WAV_H

#include <stdio.h>

#include "sim/machine/frame.h"

struct wav {
    FILE *file;
    const char *path;
    uint64_t bytes;
};

void wav_open(struct wav *wav, const char *path);

// Adds the frame's samples from `first` on.
void wav_add(struct wav *wav, const struct frame *frame, int first);
void wav_close(struct wav *wav);

#endif
