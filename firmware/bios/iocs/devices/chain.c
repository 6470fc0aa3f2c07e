// Walks the blocks of a sound or of a move.
#include "firmware/bios/iocs/devices/devices.h"

void start_chain(register struct chain *chain, uint8_t kind)
{
    chain->at = regs->a1;
    chain->bytes_left = kind == ONE_BLOCK ? regs->d2.w : 0;
    chain->next = (const struct iocs_link *)regs->a1;
    chain->blocks_left = kind == ARRAY_CHAIN ? regs->d2.w : kind == LINKED_CHAIN;
    chain->linked = kind == LINKED_CHAIN;
}

// The manual allows no empty block. Here one ends the chain, which might otherwise spin for ever.
uint8_t chain_has_bytes(register struct chain *chain)
{
    if (chain->bytes_left)
        return 1;
    if (!chain->blocks_left || !chain->next)
        return 0;
    chain->at = (uint8_t *)chain->next->address;
    chain->bytes_left = chain->next->bytes;
    if (!chain->bytes_left) {
        chain->blocks_left = 0;
    } else if (chain->linked) {
        chain->next = chain->next->next;
    } else {
        chain->next = (const struct iocs_link *)((const struct iocs_block *)chain->next + 1);
        --chain->blocks_left;
    }
    return chain->bytes_left != 0;
}
