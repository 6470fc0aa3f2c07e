// The order of the edges of the board's clocks.
#ifndef RONDO_CLOCKS_H
#define RONDO_CLOCKS_H

#include "sim/board/fpga.h"

#define SDRAM_MEGAHERTZ (4 * 945.0 / 44)

struct clocks {
    unsigned since_sdram, sdram_edges, serial_edges;
};

// The next edge of the serial clock, and the other clocks that have risen since its last. The two
// PLLs' clocks meet only in synchronisers, so it does no harm to move the one to the other.
static inline unsigned clocks_next(struct clocks *clocks)
{
    enum { SERIAL_PERIOD = 7, SDRAM_PERIOD = 11, SERIAL_EDGES_A_PIXEL = 5 };
    unsigned rising = CLOCK_SERIAL;
    if (++clocks->serial_edges == SERIAL_EDGES_A_PIXEL) {
        clocks->serial_edges = 0;
        rising |= CLOCK_PIXEL;
    }
    clocks->since_sdram += SERIAL_PERIOD;
    if (clocks->since_sdram >= SDRAM_PERIOD) {
        clocks->since_sdram -= SDRAM_PERIOD;
        unsigned edge = ++clocks->sdram_edges;
        rising |= CLOCK_SDRAM | (edge % 2 ? 0 : CLOCK_HELPER) | (edge % 4 ? 0 : CLOCK_MASTER);
    }
    return rising;
}

#endif
