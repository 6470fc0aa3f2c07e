#include "sim/backup_entries.h"

#include <stdio.h>
#include <string.h>

#include "firmware/disc/text.h"

// The header's pointers are addresses in a window at $8000. A zero word follows the last entry.
enum { WINDOW = 0x8000, FREE_POINTER = 6, FIRST_ENTRY = 16, END_MARK_BYTES = 2 };
enum { CHECKSUM = 2, KEY = 4, NAME = 6 };
enum { FIRST_KANA = 0xA1, LAST_KANA = 0xDF, HALF_WIDTH_KANA = 0xFF61 };

static unsigned word_at(const uint8_t *bytes)
{
    return bytes[0] | bytes[1] << 8;
}

static size_t used_bytes(const uint8_t *memory)
{
    return (uint16_t)(word_at(memory + FREE_POINTER) - WINDOW);
}

static void set_used_bytes(uint8_t *memory, size_t used)
{
    memory[FREE_POINTER] = (uint8_t)used;
    memory[FREE_POINTER + 1] = (WINDOW + used) >> 8;
    memset(memory + used, 0, BACKUP_BYTES - used);
}

const char *backup_check(const uint8_t *memory)
{
    size_t used = used_bytes(memory);
    if (memcmp(memory, BACKUP_EMPTY, 4) != 0)
        return "this backup RAM is not formatted";
    if (used < FIRST_ENTRY || used > BACKUP_BYTES)
        return "this backup RAM's header is damaged";
    for (size_t at = FIRST_ENTRY; at < used; at += word_at(memory + at)) {
        if (used - at < BACKUP_HEAD_BYTES || word_at(memory + at) < BACKUP_HEAD_BYTES ||
            word_at(memory + at) > used - at)
            return "an entry's size is damaged";
    }
    return NULL;
}

uint8_t *backup_next(uint8_t *memory, uint8_t *entry)
{
    entry = entry ? entry + backup_entry_size(entry) : memory + FIRST_ENTRY;
    return entry < memory + used_bytes(memory) ? entry : NULL;
}

uint8_t *backup_find(uint8_t *memory, const uint8_t *entry)
{
    uint8_t *found = backup_next(memory, NULL);
    while (found && memcmp(found + KEY, entry + KEY, BACKUP_HEAD_BYTES - KEY) != 0)
        found = backup_next(memory, found);
    return found;
}

size_t backup_free_bytes(const uint8_t *memory)
{
    size_t needed = used_bytes(memory) + BACKUP_HEAD_BYTES + END_MARK_BYTES;
    return needed < BACKUP_BYTES ? BACKUP_BYTES - needed : 0;
}

void backup_remove(uint8_t *memory, uint8_t *entry)
{
    size_t size = backup_entry_size(entry), used = used_bytes(memory);
    memmove(entry, entry + size, memory + used - entry - size);
    set_used_bytes(memory, used - size);
}

bool backup_append(uint8_t *memory, const uint8_t *entry)
{
    size_t size = backup_entry_size(entry), used = used_bytes(memory);
    if (used + size + END_MARK_BYTES > BACKUP_BYTES)
        return false;
    memcpy(memory + used, entry, size);
    set_used_bytes(memory, used + size);
    return true;
}

size_t backup_entry_size(const uint8_t *entry)
{
    return word_at(entry);
}

unsigned backup_entry_id(const uint8_t *entry)
{
    return word_at(entry + KEY);
}

bool backup_entry_is_intact(const uint8_t *entry)
{
    uint16_t sum = word_at(entry + CHECKSUM);
    for (size_t at = KEY; at < backup_entry_size(entry); at++)
        sum += entry[at];
    return !sum;
}

void backup_entry_name(const uint8_t *entry, char *text)
{
    const uint8_t *end = entry + BACKUP_HEAD_BYTES;
    while (end > entry + NAME && end[-1] == ' ')
        end--;
    for (const uint8_t *letter = entry + NAME; letter < end; letter++) {
        if (*letter >= FIRST_KANA && *letter <= LAST_KANA)
            text = text_put(text, HALF_WIDTH_KANA + *letter - FIRST_KANA);
        else
            text += sprintf(text, *letter >= ' ' && *letter <= '~' ? "%c" : "\\x%02X", *letter);
    }
    *text = '\0';
}
