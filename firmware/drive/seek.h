// How long the head takes to move: a fit to measurements of a real drive (docs/drive.md).
#ifndef RONDO_SEEK_H
#define RONDO_SEEK_H

#include <stdint.h>

uint32_t seek_microseconds(int32_t from_lba, int32_t to_lba);

// Sectors in one turn of the spiral there, which is also the turn's time in frames.
int seek_sectors_a_turn(int32_t lba);

#endif
