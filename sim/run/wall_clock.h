#ifndef RONDO_WALL_CLOCK_H
#define RONDO_WALL_CLOCK_H

#include <time.h>

static inline double wall_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

#endif
