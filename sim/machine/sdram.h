// The board's memory as the SoC's two ports see it.
#ifndef RONDO_SDRAM_H
#define RONDO_SDRAM_H

#include <stdint.h>

#include "model/rondo_soc.h"

enum {
    SDRAM_BYTES = 32 << 20,
    // The helper's latencies in its own clocks. It gets what time the console leaves free.
    SDRAM_FIRST_WORD_CLOCKS = 9,
    SDRAM_NEXT_WORD_CLOCKS = 3,
    SDRAM_WRITE_CLOCKS = 6,
};

struct sdram_port {
    int clocks; // since the request began
};

static inline void sdram_serve_console(uint8_t *memory, struct rondo_soc *soc)
{
    if (soc->mem_write_o)
        memory[soc->mem_addr_o] = soc->mem_wdata_o;
    else
        soc->mem_rdata_i = memory[soc->mem_addr_o];
}

// After each edge of the helper's clock.
void sdram_serve_helper(struct sdram_port *port, uint8_t *memory, struct rondo_soc *soc);

#endif
