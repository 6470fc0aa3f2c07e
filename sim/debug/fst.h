// Writes waveforms in GTKWave's FST format, in bounded memory. Errors fail().
#ifndef RONDO_FST_H
#define RONDO_FST_H

#include <stddef.h>
#include <stdint.h>

struct fst_signal {
    const char *path; // instances and name with dots between; those of one instance lie together
    unsigned bits;
    const uint8_t *value; // little-endian, and read at each sample
};

// Times are in picoseconds. The signals must outlive the writer.
struct fst *fst_open(const char *path, const char *top, const struct fst_signal *signals,
                     size_t count);

// Notes which of the first `count` signals have changed. Each time is later than the last.
void fst_sample(struct fst *fst, uint64_t time, size_t count);

void fst_close(struct fst *fst);

#endif
