// The files in backup RAM. Addresses are as the format stores them, from $8000.
#include "firmware/bios/kernel/call.h"

#define MEMORY 0x8000
#define END_FIELD (MEMORY + 4)
#define FREE_FIELD (MEMORY + 6)
#define FIRST_FILE (MEMORY + 16)
#define USUAL_END (MEMORY + 0x800)
#define LARGEST_END (MEMORY + PAGE_BYTES)

// A file is its size, a checksum of what follows, a name and the data. A zero size ends the list.
enum { CHECKSUM_AT = 2, NAME_AT = 4, NAME_BYTES = 12, HEADER_BYTES = 16, END_MARK_BYTES = 2 };
enum { OK = 0, NOT_FOUND = 1, NO_ROOM = 1, REFUSED = 1, BAD_CHECKSUM = 2, BAD_FORMAT = 0xFF };
enum { SIGNATURE_BYTES = 4 };

static const uint8_t empty[] = {'H', 'U', 'B', 'M', 0x00, 0x88, 0x10, 0x80, 0,
                                0,   0,   0,   0,   0,    0,    0,    0,    0};
static const uint8_t password[] = "!BM FORMAT!";

// Each access moves the cursor on.
extern uint16_t backup_cursor;
uint8_t backup_get(void);
void backup_put(uint8_t byte);

extern struct {
    uint16_t end, first_free;
    uint16_t file, size; // the one in hand; the size includes its header
    uint16_t sum, from, to, left;
} backup;

static uint16_t word_at(uint16_t address)
{
    register uint8_t low;
    backup_cursor = address;
    low = backup_get();
    return backup_get() << 8 | low;
}

static void put_word(uint16_t word)
{
    backup_put((uint8_t)word);
    backup_put(word >> 8);
}

static void get_bytes(register uint8_t *to, uint16_t count)
{
    for (backup.left = count; backup.left; --backup.left, ++to)
        *to = backup_get();
}

static void put_bytes(register const uint8_t *from, uint16_t count)
{
    for (backup.left = count; backup.left; --backup.left, ++from)
        backup_put(*from);
}

static uint8_t next_bytes_are(register const uint8_t *bytes, uint8_t count)
{
    for (; count; --count, ++bytes) {
        if (backup_get() != *bytes)
            return 0;
    }
    return 1;
}

// Also steps to just before the first file.
static uint8_t is_formatted(void)
{
    backup_cursor = MEMORY;
    if (!next_bytes_are(empty, SIGNATURE_BYTES))
        return 0;
    backup.end = word_at(END_FIELD);
    backup.first_free = word_at(FREE_FIELD);
    backup.file = FIRST_FILE;
    backup.size = 0;
    return backup.end <= LARGEST_END && backup.first_free >= FIRST_FILE &&
           backup.first_free <= backup.end;
}

static uint8_t next_file(void)
{
    backup.file += backup.size;
    backup.size = 0;
    if (backup.file == backup.first_free)
        return NOT_FOUND;
    backup.size = word_at(backup.file);
    if (backup.size < HEADER_BYTES || backup.size > backup.first_free - backup.file)
        return BAD_FORMAT;
    backup_cursor = backup.file + NAME_AT;
    return OK;
}

// If the name is not there, the file in hand is one of no size at the end of the list.
static uint8_t find_file(void)
{
    register uint8_t result;
    if (!is_formatted())
        return BAD_FORMAT;
    do
        result = next_file();
    while (result == OK && !next_bytes_are((uint8_t *)call.ax, NAME_BYTES));
    return result;
}

static uint16_t checksum(void)
{
    backup_cursor = backup.file + NAME_AT;
    backup.sum = 0;
    for (backup.left = backup.size - NAME_AT; backup.left; --backup.left)
        backup.sum += backup_get();
    return -backup.sum;
}

// The most that can be added to the list.
static uint16_t room(void)
{
    register uint16_t unused = backup.end - backup.first_free;
    return unused < END_MARK_BYTES ? 0 : unused - END_MARK_BYTES;
}

// Moves the later files up or down to give the one in hand a new size.
static void resize(uint16_t size)
{
    register int16_t step = 1;
    backup.from = backup.file + backup.size;
    backup.to = backup.file + size;
    backup.left = backup.first_free - backup.from;
    backup.first_free = backup.to + backup.left;
    if (size > backup.size) {
        step = -1;
        backup.from += backup.left - 1;
        backup.to = backup.first_free - 1;
    }
    for (; backup.left; --backup.left) {
        uint8_t byte;
        backup_cursor = backup.from;
        byte = backup_get();
        backup_cursor = backup.to;
        backup_put(byte);
        backup.from += step;
        backup.to += step;
    }
    backup.size = size;
    backup_cursor = backup.first_free;
    put_word(0);
    backup_cursor = FREE_FIELD;
    put_word(backup.first_free);
}

static uint8_t format(void)
{
    backup_cursor = MEMORY;
    put_bytes(empty, sizeof empty);
    return is_formatted() ? OK : REFUSED;
}

uint8_t bm_format(void)
{
    register const uint8_t *given = (uint8_t *)call.ax;
    uint8_t i;
    for (i = 0; password[i]; ++i) {
        if (given[i] != password[i])
            return REFUSED;
    }
    return format();
}

// Anything else might be somebody's damaged saves.
uint8_t format_if_blank(void)
{
    register uint8_t first;
    backup_cursor = MEMORY;
    first = backup_get();
    if (first != 0x00 && first != 0xFF)
        return REFUSED;
    while (backup_cursor != USUAL_END) {
        if (backup_get() != first)
            return REFUSED;
    }
    return format();
}

// Gives the length of the largest new file that would fit.
uint8_t bm_free(void)
{
    if (!is_formatted())
        return BAD_FORMAT;
    call.cx = room();
    call.cx = call.cx < HEADER_BYTES ? 0 : call.cx - HEADER_BYTES;
    return OK;
}

uint8_t bm_read(void)
{
    uint16_t wanted = call.cx;
    uint16_t length;
    register uint8_t result = find_file();

    call.cx = 0;
    if (result != OK)
        return result;
    if (checksum() != word_at(backup.file + CHECKSUM_AT))
        return BAD_CHECKSUM;
    length = backup.size - HEADER_BYTES;
    if (call.dx < length) {
        length -= call.dx;
        call.cx = wanted < length ? wanted : length;
        backup_cursor = backup.file + HEADER_BYTES + call.dx;
        get_bytes((uint8_t *)call.bx, call.cx);
    }
    return OK;
}

// New bytes are zero until written.
static void grow(uint16_t size)
{
    uint16_t old_size = backup.size;
    resize(size);
    backup_cursor = backup.file + old_size;
    for (backup.left = size - old_size; backup.left; --backup.left)
        backup_put(0);
    backup_cursor = backup.file;
    put_word(size);
    backup_cursor = backup.file + NAME_AT;
    put_bytes((uint8_t *)call.ax, NAME_BYTES);
}

uint8_t bm_write(void)
{
    register uint16_t size = HEADER_BYTES + call.dx + call.cx;
    if (find_file() == BAD_FORMAT)
        return BAD_FORMAT;
    if (call.dx > PAGE_BYTES || call.cx > PAGE_BYTES)
        return NO_ROOM;
    if (size > backup.size) {
        if (size - backup.size > room())
            return NO_ROOM;
        grow(size);
    }
    backup_cursor = backup.file + HEADER_BYTES + call.dx;
    put_bytes((uint8_t *)call.bx, call.cx);
    backup.sum = checksum();
    backup_cursor = backup.file + CHECKSUM_AT;
    put_word(backup.sum);
    return OK;
}

uint8_t bm_delete(void)
{
    register uint8_t result = find_file();
    if (result == OK)
        resize(0);
    return result;
}

uint8_t bm_files(void)
{
    register uint8_t number = 0;
    register uint8_t result;
    if (!is_formatted())
        return BAD_FORMAT;
    while ((result = next_file()) == OK) {
        if (++number == call.al) {
            get_bytes((uint8_t *)call.bx, NAME_BYTES);
            return OK;
        }
    }
    if (result == NOT_FOUND)
        call.al = number;
    return result;
}
