#include "firmware/helper/storage/quick_find.h"

#include <diskio.h>
#include <string.h>

#include "firmware/disc/bytes.h"
#include "firmware/disc/text.h"
#include "firmware/helper/hbios/dio.h"
#include "firmware/helper/storage/block_cache.h"
#include "firmware/helper/storage/cluster_map.h"
#include "firmware/helper/storage/fat.h"
#include "firmware/helper/storage/files.h"

// Offsets in a folder's entry.
enum { ATTRIBUTES = 11, CHECKSUM = 13, CLUSTER_HIGH = 20, CLUSTER_LOW = 26, SIZE = 28 };

enum { ENTRY_BYTES = 32, SHORT_NAME_BYTES = 11, DELETED = 0xE5, LABEL = 0x08 };
enum { NAME_PART = 0x0F, LAST_PART = 0x40, PART_UNITS = 13, MAX_PARTS = 20 };
enum { MAX_FOLDER_BLOCKS = 4096, NO_MATCH = -1 };

// A long name's parts precede its file's entry, the last one first.
struct search {
    uint16_t units[MAX_PARTS * PART_UNITS];
    int parts;
    int parts_left; // or NO_MATCH
    uint8_t checksum;
    const uint8_t *found;
    bool is_over;
};

struct place {
    DWORD cluster;
    unsigned block; // counted from the folder's start
};

// The last folder, remembered for as long as nothing on the card changes.
static struct {
    char path[FILES_PATH_BYTES];
    uint32_t changes;
    struct place start, last_found;
} folder;

static unsigned small_letter(unsigned unit)
{
    return unit - 'A' <= 'Z' - 'A' ? unit - 'A' + 'a' : unit;
}

static bool start_search(struct search *search, const char *name)
{
    int length = 0;
    while (*name) {
        uint32_t character = text_next(&name, TEXT_UTF8);
        if (character > UINT16_MAX || length == FF_MAX_LFN)
            return false;
        search->units[length++] = small_letter(character);
    }
    for (int at = length; at % PART_UNITS; at++)
        search->units[at] = at == length ? 0 : UINT16_MAX;
    search->parts = (length + PART_UNITS - 1) / PART_UNITS;
    return length > 0;
}

static bool is_part(const struct search *search, const uint8_t *entry, int number)
{
    static const uint8_t places[PART_UNITS] = {1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30};
    const uint16_t *units = &search->units[(number - 1) * PART_UNITS];
    for (int i = 0; i < PART_UNITS; i++) {
        unsigned unit = entry[places[i]] | entry[places[i] + 1] << 8;
        if (unit != units[i] && small_letter(unit) != units[i])
            return false;
    }
    return true;
}

static uint8_t checksum_of(const uint8_t *short_name)
{
    uint8_t sum = 0;
    for (int i = 0; i < SHORT_NAME_BYTES; i++)
        sum = (sum >> 1 | sum << 7) + short_name[i];
    return sum;
}

static void search_block(struct search *search, const uint8_t *block)
{
    int left = search->parts_left;
    const uint8_t *entry = block;
    for (; entry < block + DIO_BLOCK_BYTES && entry[0]; entry += ENTRY_BYTES) {
        if (entry[ATTRIBUTES] != NAME_PART) {
            if (!left && entry[0] != DELETED && checksum_of(entry) == search->checksum) {
                search->found = entry[ATTRIBUTES] & (AM_DIR | LABEL) ? NULL : entry;
                break;
            }
            left = NO_MATCH;
        } else if (entry[0] == (LAST_PART | search->parts)) {
            search->checksum = entry[CHECKSUM];
            left = is_part(search, entry, search->parts) ? search->parts - 1 : NO_MATCH;
        } else {
            left = entry[0] == left && is_part(search, entry, left) ? left - 1 : NO_MATCH;
        }
    }
    search->parts_left = left;
    search->is_over = entry < block + DIO_BLOCK_BYTES;
}

// Good until the next call. NULL if it cannot be read.
static const uint8_t *block_at(LBA_t number)
{
    static uint32_t loaded[DIO_BLOCK_BYTES / 4];
    const uint8_t *cached = block_cache_get(number);
    if (cached)
        return cached;
    return disk_read(fat_volume.pdrv, (BYTE *)loaded, number, 1) ? NULL : (uint8_t *)loaded;
}

static DWORD next_cluster(DWORD cluster)
{
    const uint8_t *block = block_at(fat_volume.fatbase + cluster / FAT32_BLOCK_ENTRIES);
    return block ? get_little(block + cluster % FAT32_BLOCK_ENTRIES * 4, 4) & FAT32_ENTRY_MASK : 0;
}

static bool enter_folder(const char *path, size_t length)
{
    if (length >= sizeof folder.path)
        return false;
    if (folder.start.cluster && folder.changes == block_cache_changes() && !folder.path[length] &&
        !memcmp(folder.path, path, length))
        return true;
    memcpy(folder.path, path, length);
    folder.path[length] = '\0';
    DIR listing;
    folder.start.cluster = 0;
    if (f_opendir(&listing, folder.path) == FR_OK)
        folder.start.cluster = listing.obj.sclust ? listing.obj.sclust : fat_volume.dirbase;
    folder.last_found = folder.start;
    folder.changes = block_cache_changes();
    return folder.start.cluster;
}

static bool search_from(struct search *search, struct place place)
{
    search->parts_left = NO_MATCH;
    search->found = NULL;
    while (place.block < MAX_FOLDER_BLOCKS && place.cluster >= FIRST_CLUSTER &&
           place.cluster < fat_volume.n_fatent) {
        const uint8_t *block = block_at(fat_volume.database +
                                        (LBA_t)(place.cluster - FIRST_CLUSTER) * fat_volume.csize +
                                        (place.block & (fat_volume.csize - 1)));
        if (!block)
            break;
        search_block(search, block);
        if (search->found)
            folder.last_found = place;
        if (search->is_over)
            break;
        if (!(++place.block & (fat_volume.csize - 1)))
            place.cluster = next_cluster(place.cluster);
    }
    return search->found;
}

bool quick_find(const char *path, DWORD *first_cluster, DWORD *size)
{
    const char *name = path_name(path);
    struct search search;
    if (fat_volume.fs_type != FS_FAT32 || disk_status(fat_volume.pdrv) ||
        !start_search(&search, name) || !enter_folder(path, name - path))
        return false;
    // A disc's tracks mostly follow one another in their folder.
    bool is_resumed = folder.last_found.block;
    if (!(is_resumed && search_from(&search, folder.last_found)) &&
        !search_from(&search, folder.start))
        return false;
    *first_cluster = get_little(search.found + CLUSTER_HIGH, 2) << 16 |
                     get_little(search.found + CLUSTER_LOW, 2);
    *size = get_little(search.found + SIZE, 4);
    return true;
}
