#include "sim/machine/sdram.h"

#include <string.h>

enum {
    TURN_CLOCKS = 6,
    TURNS_A_REFRESH = 55,
    LINE_WORDS = 8,
    CONSOLE_BANK_BYTES = 8 << 20,
    // When a turn looks for a request: the first after reset, and the first in step with the
    // console.
    FIRST_LOOK = 7,
    LOOK_AFTER_START = 9,
    // From the look.
    WRITE_ACK = 1,
    READ_ACK = 5,
    CONSOLE_BANK_READ_ACK = 7,
    WORDS_A_TURN = 3,
};

static bool is_refresh(uint64_t turn)
{
    return turn % TURNS_A_REFRESH == 0;
}

static void take_turn(struct sdram_port *port, uint8_t *memory, const struct rondo_soc *soc)
{
    uint32_t address = soc->helper_addr_o * 4;
    bool console_bank = address < CONSOLE_BANK_BYTES;
    if (!port->words_left) {
        if (port->acks || port->turn < port->first_free)
            return;
        if (soc->helper_write_o) {
            for (int i = 0; i < 4; i++) {
                if (soc->helper_bytes_o >> i & 1)
                    memory[address + i] = soc->helper_wdata_o >> 8 * i;
            }
            port->acks = 1 << WRITE_ACK;
            if (console_bank)
                port->first_free = port->turn + 2 + is_refresh(port->turn + 1);
            return;
        }
        port->words_left = LINE_WORDS;
        port->word = 0;
    }
    unsigned words = console_bank                      ? 1
                     : port->words_left < WORDS_A_TURN ? port->words_left
                                                       : WORDS_A_TURN;
    port->acks |= ((1 << words) - 1) << (console_bank ? CONSOLE_BANK_READ_ACK : READ_ACK);
    port->words_left -= words;
}

static uint64_t look_time(const struct sdram_port *port)
{
    return FIRST_LOOK + port->turn * TURN_CLOCKS + port->delay;
}

void sdram_serve_helper(struct sdram_port *port, uint8_t *memory, struct rondo_soc *soc,
                        uint64_t now)
{
    if (soc->rst_i) {
        *port = (struct sdram_port){0};
        return;
    }
    if (soc->running_o != port->running) {
        port->running = soc->running_o;
        if (port->running)
            port->in_step_at = now + LOOK_AFTER_START;
    }
    // Turns go by while the helper sleeps.
    if (look_time(port) < now)
        port->turn += (now - look_time(port) + TURN_CLOCKS - 1) / TURN_CLOCKS;
    if (port->in_step_at - look_time(port) < TURN_CLOCKS)
        port->delay += port->in_step_at - look_time(port);

    port->acks >>= 1;
    if (look_time(port) == now) {
        if (!soc->helper_request_o)
            port->words_left = 0;
        else if (!is_refresh(port->turn))
            take_turn(port, memory, soc);
        port->turn++;
    }

    soc->helper_ack_i = port->acks & 1;
    if (soc->helper_ack_i && !soc->helper_write_o) {
        uint32_t word = soc->helper_addr_o | port->word++ % LINE_WORDS;
        memcpy(&soc->helper_rdata_i, memory + word * 4, 4);
    }
}
