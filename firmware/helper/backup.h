// Watches the console's backup RAM and keeps its save file up to date.
#ifndef RONDO_BACKUP_H
#define RONDO_BACKUP_H

#include "firmware/helper/storage/saves.h"

// While the console is in reset: puts the save into backup RAM. With NULL, backup RAM stays as it
// is and goes to no file.
void backup_attach(struct save *save);

// Writes what has changed, without waiting for the console to finish.
void backup_flush(void);

bool backup_is_unsaved(void);

// NULL, or why the last attempt to write failed.
const char *backup_trouble(void);

void backup_on_interrupt(void);
void backup_chore(void);

#endif
