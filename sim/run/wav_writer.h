// The sound as a WAV file: 44.1 kHz, 16 bits, stereo.
#ifndef RONDO_WAV_WRITER_H
#define RONDO_WAV_WRITER_H

#include <stdio.h>

#include "sim/machine/frame.h"

struct wav_writer {
    FILE *file;
    const char *path;
    uint64_t bytes;
};

void wav_writer_open(struct wav_writer *wav, const char *path);

// Adds the frame's samples from `first` on.
void wav_writer_add(struct wav_writer *wav, const struct frame *frame, int first);
void wav_writer_close(struct wav_writer *wav);

#endif
