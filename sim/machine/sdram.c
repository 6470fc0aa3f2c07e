#include "sim/machine/sdram.h"

#include <string.h>

void sdram_serve_helper(struct sdram_port *port, uint8_t *memory, struct rondo_soc *soc)
{
    soc->helper_ack_i = 0;
    if (!soc->helper_request_o) {
        port->clocks = 0;
        return;
    }
    port->clocks++;
    uint8_t *word = memory + soc->helper_addr_o * 4;

    if (soc->helper_write_o) {
        soc->helper_ack_i = port->clocks == SDRAM_WRITE_CLOCKS;
        for (int i = 0; soc->helper_ack_i && i < 4; i++) {
            if (soc->helper_bytes_o >> i & 1)
                word[i] = soc->helper_wdata_o >> 8 * i;
        }
        return;
    }
    int since_first = port->clocks - SDRAM_FIRST_WORD_CLOCKS;
    if (since_first >= 0 && since_first % SDRAM_NEXT_WORD_CLOCKS == 0) {
        soc->helper_ack_i = 1;
        memcpy(&soc->helper_rdata_i, word + since_first / SDRAM_NEXT_WORD_CLOCKS * 4, 4);
    }
}
