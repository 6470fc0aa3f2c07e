// Stands before the card's store and notes the blocks that a run has used. A snapshot holds their
// checksums, since the firmware's memory fits no other card, and the contents of those that were
// written to a card that exists only in memory.
#ifndef RONDO_CARD_JOURNAL_H
#define RONDO_CARD_JOURNAL_H

#include <stdio.h>

#include "sim/card/sd_card.h"

// Returns the front, which is used in place of the store. Closing it closes the store.
struct block_store *card_journal_new(struct block_store *store, bool store_keeps_writes);

void card_journal_save(struct block_store *front, FILE *file);

// False if the store is not as it was.
bool card_journal_restore(struct block_store *front, FILE *file);

#endif
