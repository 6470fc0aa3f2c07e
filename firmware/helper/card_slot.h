// Follows the SD card in and out. No switch tells of it, so the card is asked once a second.
#ifndef RONDO_CARD_SLOT_H
#define RONDO_CARD_SLOT_H

// At start-up: mounts the card and starts what it asks for, or else the BIOS and the menu.
void card_slot_start(void);

void card_slot_chore(void);

#endif
