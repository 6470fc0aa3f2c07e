// Peeks, pokes and moves. The console has no DMA between its memories, so the processor moves.
#include "firmware/bios/iocs/devices/devices.h"

enum { BACKWARDS = 0x80, STEP_BITS = 3, NO_SUCH_STEP = 3 };
enum { ONWARDS = 0x05 }; // a mode in which both addresses count up

// One byte at a time and in order, so that either end may be a port.
static void move(uint8_t mode, uint8_t **first, uint8_t **second, uint16_t bytes)
{
    static const int16_t steps[] = {0, 1, -1};
    register uint8_t *one = *first;
    uint8_t *other = *second;
    int16_t step = steps[mode >> 2 & STEP_BITS], other_step = steps[mode & STEP_BITS];
    for (; bytes; --bytes, one += step, other += other_step) {
        if (mode & BACKWARDS)
            *one = *other;
        else
            *other = *one;
    }
    *first = one;
    *second = other;
}

static int32_t peek(uint8_t bytes)
{
    int32_t value = 0;
    uint8_t *place = (uint8_t *)&value;
    move(ONWARDS, &regs->a1, &place, bytes);
    return value;
}

int32_t iocs_b_bpeek(void)
{
    return peek(1);
}

int32_t iocs_b_wpeek(void)
{
    return peek(2);
}

int32_t iocs_b_lpeek(void)
{
    return peek(4);
}

static int32_t poke(uint8_t bytes)
{
    uint8_t *place = &regs->d1.b;
    move(ONWARDS | BACKWARDS, &regs->a1, &place, bytes);
    return DONE;
}

int32_t iocs_b_bpoke(void)
{
    return poke(1);
}

int32_t iocs_b_wpoke(void)
{
    return poke(2);
}

int32_t iocs_b_lpoke(void)
{
    return poke(4);
}

static int32_t copy(uint8_t mode)
{
    move(mode, &regs->a1, &regs->a2, regs->d1.w + 1);
    return DONE;
}

int32_t iocs_b_memstr(void)
{
    return copy(ONWARDS);
}

int32_t iocs_b_memset(void)
{
    return copy(ONWARDS | BACKWARDS);
}

static int32_t move_chain(uint8_t kind)
{
    struct chain chain;
    uint8_t mode = regs->d1.b;
    if ((mode & STEP_BITS) == NO_SUCH_STEP || (mode >> 2 & STEP_BITS) == NO_SUCH_STEP)
        return REFUSED;
    for (start_chain(&chain, kind); chain_has_bytes(&chain); chain.bytes_left = 0)
        move(mode, &chain.at, &regs->a2, chain.bytes_left);
    return DONE;
}

int32_t iocs_dmamove(void)
{
    return move_chain(ONE_BLOCK);
}

int32_t iocs_dmamov_a(void)
{
    return move_chain(ARRAY_CHAIN);
}

int32_t iocs_dmamov_l(void)
{
    return move_chain(LINKED_CHAIN);
}
