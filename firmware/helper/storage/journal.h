// Makes a series of FatFs calls all or nothing. Their writes are held in memory, go to a journal
// file, and only then to their places. This relies on a card writing one block whole or not at all.
#ifndef RONDO_JOURNAL_H
#define RONDO_JOURNAL_H

#include <ff.h>
#include <stdbool.h>
#include <stdint.h>

#define JOURNAL_PATH "/RONDO.JNL"

// FR_INVALID_OBJECT if another file has the journal's name. After any failure, mount again.
FRESULT journal_begin(void);
FRESULT journal_commit(void);

void journal_forget(void);

// Finishes an interrupted commit, and says whether there was one. If the card refuses the writes,
// reads see them all the same.
bool journal_recover(void);

// FatFs's reads and writes pass through these.
bool journal_read(uint32_t block, uint8_t *data, unsigned count);
bool journal_write(uint32_t block, const uint8_t *data);

#endif
