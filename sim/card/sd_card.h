// An SD card at its pins, in SD bus mode with one or four data lines.
#ifndef RONDO_SD_CARD_H
#define RONDO_SD_CARD_H

#include <stdbool.h>
#include <stdint.h>

enum { SD_BLOCK_BYTES = 512 };

// What the card stores.
struct block_store {
    uint64_t blocks;
    bool (*read)(struct block_store *store, uint64_t block, uint8_t *data);
    bool (*write)(struct block_store *store, uint64_t block, const uint8_t *data);
    void (*close)(struct block_store *store);
};

// A line that nobody drives reads 1.
struct sd_lines {
    uint8_t cmd;
    uint8_t dat; // DAT3-DAT0
};

struct sd_card;

struct sd_card *sd_card_new(struct block_store *store);
void sd_card_free(struct sd_card *card);

// One period of the SD clock. The card samples `host` at the rising edge, and returns what it
// drives from the falling edge on. `now` is in master clocks, for delays that are times.
struct sd_lines sd_card_clock(struct sd_card *card, struct sd_lines host, uint64_t now);

#endif
