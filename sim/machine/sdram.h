// The board's memory as the SoC's two ports see it, to the clock: the helper's port keeps the
// timetable of rtl/board/sdram/sdram_controller.sv.
#ifndef RONDO_SDRAM_H
#define RONDO_SDRAM_H

#include <stdbool.h>
#include <stdint.h>

#include "model/rondo_soc.h"

enum { SDRAM_BYTES = 32 << 20 };

// Times are in the helper's clocks since reset. All zeros is the state after it.
struct sdram_port {
    uint64_t turn;       // the next one
    uint64_t delay;      // of every turn from now on, to fall in with the console
    uint64_t in_step_at; // the first turn's time after the console left reset
    uint64_t first_free; // turn
    uint32_t acks;       // a bit for each coming clock
    unsigned words_left, word;
    bool running;
};

static inline void sdram_serve_console(uint8_t *memory, struct rondo_soc *soc)
{
    if (soc->mem_write_o)
        memory[soc->mem_addr_o] = soc->mem_wdata_o;
    else
        soc->mem_rdata_i = memory[soc->mem_addr_o];
}

// After each edge of the helper's clock, of which this is number `now`, counted from 1.
void sdram_serve_helper(struct sdram_port *port, uint8_t *memory, struct rondo_soc *soc,
                        uint64_t now);

#endif
