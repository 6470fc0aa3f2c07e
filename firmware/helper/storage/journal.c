#include "firmware/helper/storage/journal.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/helper/background.h"
#include "firmware/helper/boot/package.h"
#include "firmware/helper/hbios/dio.h"
#include "firmware/helper/storage/fat.h"
#include "firmware/helper/storage/files.h"

enum { CAPACITY = 42, BLOCK_WORDS = DIO_BLOCK_BYTES / 4, MAGIC = 0x4C4E4A52 };
enum { FILE_BYTES = (1 + CAPACITY) * DIO_BLOCK_BYTES, EXFAT_SET_BYTES = 3 * 32 };

// In the order of writing, which leaves nothing worse than lost clusters to a PC that gets the
// card between two of them.
enum role { CONTENTS, ALLOCATION, DIRECTORY };

struct change {
    uint32_t block;
    enum role role;
    uint32_t words[BLOCK_WORDS];
};

// The file's first block. The new contents of the others follow it.
struct header {
    uint32_t magic;
    uint32_t count;
    struct record {
        uint32_t block, old_crc, new_crc;
    } records[CAPACITY];
};
_Static_assert(sizeof(struct header) == DIO_BLOCK_BYTES, "the header is written at one stroke");

static const uint32_t zeros[BLOCK_WORDS];

static struct change *changes;
static unsigned change_count;
static bool holding;
static bool is_unread; // the journal may hold an unfinished commit, and must not be used again
static uint32_t file_blocks[1 + CAPACITY];

static bool read_card(uint32_t block, void *data, unsigned count)
{
    background_work();
    return !dio_seek(DIO_CARD, block) && !dio_read(DIO_CARD, data, count);
}

static bool write_card(uint32_t block, const void *data)
{
    background_work();
    return !dio_seek(DIO_CARD, block) && !dio_write(DIO_CARD, data, 1);
}

static uint32_t crc_of(const uint32_t *words)
{
    uint32_t crc = 0;
    for (int i = 0; i < BLOCK_WORDS; i++)
        crc = package_crc_add(crc, words[i]);
    return crc;
}

bool journal_read(uint32_t block, uint8_t *data, unsigned count)
{
    if (!read_card(block, data, count))
        return false;
    for (unsigned i = 0; i < change_count; i++) {
        if (changes[i].block - block < count)
            memcpy(data + (changes[i].block - block) * DIO_BLOCK_BYTES, changes[i].words,
                   DIO_BLOCK_BYTES);
    }
    return true;
}

// FatFs writes all that is not a file's contents from its one window.
static enum role role_of(uint32_t block, const uint8_t *data)
{
    const FATFS *volume = &fat_volume;
    bool in_bitmap = volume->fs_type == FS_EXFAT &&
                     block - volume->bitbase <= (volume->n_fatent - 3) / (8 * DIO_BLOCK_BYTES);
    if (data != volume->win)
        return CONTENTS;
    return block < volume->database || in_bitmap ? ALLOCATION : DIRECTORY;
}

bool journal_write(uint32_t block, const uint8_t *data)
{
    unsigned i = 0;
    while (i < change_count && changes[i].block != block)
        i++;
    enum role role = role_of(block, data);
    // Only a folder's new cluster is cleared. It is still free on the card, and may be huge.
    bool clears = i == change_count && role == DIRECTORY && !memcmp(data, zeros, sizeof zeros);
    if (!holding || clears)
        return write_card(block, data);
    if (i == CAPACITY)
        return false;
    change_count += i == change_count;
    changes[i].block = block;
    changes[i].role = role;
    memcpy(changes[i].words, data, DIO_BLOCK_BYTES);
    return true;
}

void journal_forget(void)
{
    change_count = 0;
    holding = false;
}

static FRESULT hold_writes(void)
{
    if (!changes)
        changes = malloc(CAPACITY * sizeof *changes);
    holding = changes;
    return holding ? FR_OK : FR_NOT_ENOUGH_CORE;
}

static FRESULT find_file(void)
{
    int handle;
    uint64_t size, in_a_row;
    FRESULT result = fat_open_mapped(JOURNAL_PATH, &handle, &size);
    if (result != FR_OK)
        return result;
    for (unsigned i = 0; size == FILE_BYTES && i <= CAPACITY; i++)
        file_blocks[i] = fat_locate(handle, i * DIO_BLOCK_BYTES, &in_a_row) / DIO_BLOCK_BYTES;
    card_files.close(NULL, handle);
    return size == FILE_BYTES ? FR_OK : FR_INVALID_OBJECT;
}

static FRESULT write_changes(void)
{
    for (enum role role = CONTENTS; role <= DIRECTORY; role++) {
        for (unsigned i = 0; i < change_count; i++) {
            if (changes[i].role == role && !write_card(changes[i].block, changes[i].words))
                return FR_DISK_ERR;
        }
    }
    journal_forget();
    return FR_OK;
}

// An exFAT file's entries share a checksum, so the journal's must lie in one block. Places that
// span two are taken up by other files until it has its own.
static FRESULT create_within_a_block(FIL *file, char digit)
{
    const char trial[] = {'/', 'R', 'O', 'N', 'D', 'O', '.', 'J', 'N', digit, '\0'};
    FRESULT result = digit <= '9' ? f_open(file, trial, FA_WRITE | FA_CREATE_NEW) : FR_INT_ERR;
    if (result != FR_OK)
        return result;
    bool spans = fat_volume.fs_type == FS_EXFAT &&
                 file->obj.c_ofs % DIO_BLOCK_BYTES > DIO_BLOCK_BYTES - EXFAT_SET_BYTES;
    result = f_close(file);
    if (result == FR_OK && spans)
        result = create_within_a_block(file, digit + 1);
    if (result == FR_OK)
        result = f_unlink(trial);
    return result == FR_OK && !spans ? f_open(file, JOURNAL_PATH, FA_WRITE | FA_CREATE_NEW)
                                     : result;
}

// With no journal yet, the order of the writes has to do: the file's entry comes last.
static FRESULT create_file(void)
{
    FIL file;
    UINT count;
    FRESULT result = hold_writes();
    if (result == FR_OK)
        result = create_within_a_block(&file, '0');
    if (result == FR_OK)
        result = f_write(&file, zeros, sizeof zeros, &count);
    if (result == FR_OK)
        result = f_lseek(&file, FILE_BYTES);
    if (result == FR_OK)
        result = f_size(&file) == FILE_BYTES ? f_close(&file) : FR_DENIED;
    return result == FR_OK ? write_changes() : result;
}

static FRESULT finish(void)
{
    return write_changes() == FR_OK && write_card(file_blocks[0], zeros) ? FR_OK : FR_DISK_ERR;
}

FRESULT journal_begin(void)
{
    if (is_unread || (change_count && finish() != FR_OK))
        return FR_DISK_ERR;
    FRESULT result = find_file();
    if (result == FR_NO_FILE && (result = create_file()) == FR_OK)
        result = find_file();
    return result == FR_OK ? hold_writes() : result;
}

// Directory blocks go last first. An exFAT file's first entry then comes after its others, and a
// search for the journal does not stumble over half a set.
static void reverse_directory_changes(void)
{
    for (unsigned first = 0, end = change_count; first + 1 < end;) {
        if (changes[first].role != DIRECTORY) {
            first++;
        } else if (changes[--end].role == DIRECTORY) {
            struct change other = changes[first];
            changes[first++] = changes[end];
            changes[end] = other;
        }
    }
}

FRESULT journal_commit(void)
{
    struct header header = {.magic = MAGIC};
    reverse_directory_changes();
    for (enum role role = CONTENTS; role <= DIRECTORY; role++) {
        for (const struct change *change = changes; change < changes + change_count; change++) {
            uint32_t old[BLOCK_WORDS];
            if (change->role != role)
                continue;
            if (!read_card(change->block, old, 1) ||
                !write_card(file_blocks[1 + header.count], change->words))
                return FR_DISK_ERR;
            header.records[header.count++] =
                (struct record){change->block, crc_of(old), crc_of(change->words)};
        }
    }
    return write_card(file_blocks[0], &header) ? finish() : FR_DISK_ERR;
}

// A block that is neither as it was nor as it should be shows that a PC has had the card since.
// Its changes stand, and the journal's are dropped.
static FRESULT load_change(const struct record *record, uint32_t file_block, struct change *change)
{
    uint32_t present[BLOCK_WORDS];
    change->block = record->block;
    change->role = CONTENTS;
    if (record->block >= dio_capacity(DIO_CARD))
        return FR_INVALID_OBJECT;
    if (!read_card(file_block, change->words, 1) || !read_card(record->block, present, 1))
        return FR_DISK_ERR;
    uint32_t crc = crc_of(present);
    bool fits = crc == record->old_crc || crc == record->new_crc;
    return fits && crc_of(change->words) == record->new_crc ? FR_OK : FR_INVALID_OBJECT;
}

bool journal_recover(void)
{
    struct header header = {0};
    FRESULT result = find_file();
    if (result == FR_OK && !read_card(file_blocks[0], &header, 1))
        result = FR_DISK_ERR;
    is_unread = result == FR_DISK_ERR;
    if (result != FR_OK || header.magic != MAGIC || header.count > CAPACITY)
        return false;
    result = hold_writes();
    for (unsigned i = 0; result == FR_OK && i < header.count; i++)
        result = load_change(&header.records[i], file_blocks[1 + i], &changes[i]);
    holding = false;
    change_count = result == FR_OK ? header.count : 0;
    is_unread = result != FR_OK && result != FR_INVALID_OBJECT;
    if (!is_unread)
        finish();
    return result == FR_OK;
}
