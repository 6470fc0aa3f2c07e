// The entries in backup RAM, as the System Card lays them out.
#ifndef RONDO_BACKUP_ENTRIES_H
#define RONDO_BACKUP_ENTRIES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "firmware/helper/backup_format.h"

// An entry's head holds its size, its checksum, an ID and ten letters.
enum { BACKUP_HEAD_BYTES = 16, BACKUP_NAME_TEXT_BYTES = 4 * 10 + 1 };

// NULL, or what is wrong. The other functions need memory that has passed.
const char *backup_check(const uint8_t *memory);

// The first entry if `entry` is NULL; NULL after the last.
uint8_t *backup_next(uint8_t *memory, uint8_t *entry);

// The entry with the same ID and name, or NULL.
uint8_t *backup_find(uint8_t *memory, const uint8_t *entry);

// For the data of one more entry.
size_t backup_free_bytes(const uint8_t *memory);

void backup_remove(uint8_t *memory, uint8_t *entry);

// False if there is no room.
bool backup_append(uint8_t *memory, const uint8_t *entry);

size_t backup_entry_size(const uint8_t *entry);
unsigned backup_entry_id(const uint8_t *entry);
bool backup_entry_is_intact(const uint8_t *entry);

// In UTF-8, without the padding. A byte that is neither ASCII nor kana becomes \xNN.
void backup_entry_name(const uint8_t *entry, char *text);

#endif
