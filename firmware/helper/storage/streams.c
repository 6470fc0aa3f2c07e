// FatFs finds a file and its clusters once, when it is opened. Reads then go straight to the card,
// so that streaming never waits for the FAT and needs no copy.
#include "firmware/helper/storage/files.h"

#include <stdlib.h>

#include "firmware/helper/hbios/dio.h"
#include "firmware/helper/storage/fat.h"

// A disc is opened before the one that it replaces is closed.
enum { MAX_OPEN_FILES = 2 * (DISC_MAX_TRACKS + 8), FIRST_CLUSTER = 2 };

// FatFs's link map has this shape after its first word, but with lengths where `end` is.
struct extent {
    DWORD end; // counted in clusters from the start of the file
    DWORD first_cluster;
};

static struct file {
    DWORD *link_map;
    size_t extent_count;
    uint64_t size;
} files[MAX_OPEN_FILES];

static struct extent *extents_of(const struct file *file)
{
    return (struct extent *)(file->link_map + 1);
}

static FRESULT map_clusters(struct file *file, FIL *opened)
{
    FRESULT result = FR_NOT_ENOUGH_CORE;
    DWORD words = 64;
    // The first attempt tells the size that a second needs.
    for (int attempt = 0; attempt < 2 && result == FR_NOT_ENOUGH_CORE; attempt++) {
        free(file->link_map);
        opened->cltbl = file->link_map = malloc(words * sizeof(DWORD));
        if (!file->link_map)
            return FR_NOT_ENOUGH_CORE;
        file->link_map[0] = words;
        result = f_lseek(opened, CREATE_LINKMAP);
        words = file->link_map[0];
    }
    if (result != FR_OK)
        return result;

    file->size = f_size(opened);
    file->extent_count = words / 2 - 1;
    DWORD clusters = 0;
    for (size_t i = 0; i < file->extent_count; i++)
        clusters = extents_of(file)[i].end += clusters;
    return (uint64_t)clusters * fat_volume.csize * DIO_BLOCK_BYTES < file->size ? FR_INT_ERR
                                                                                : FR_OK;
}

static void close_file(void *context, int handle)
{
    (void)context;
    free(files[handle].link_map);
    files[handle].link_map = NULL;
}

FRESULT fat_open_mapped(const char *path, int *handle, uint64_t *size)
{
    for (*handle = 0; files[*handle].link_map;) {
        if (++*handle == MAX_OPEN_FILES)
            return FR_TOO_MANY_OPEN_FILES;
    }
    FIL opened;
    FRESULT result = f_open(&opened, path, FA_READ);
    if (result == FR_OK)
        result = map_clusters(&files[*handle], &opened);
    if (result != FR_OK)
        close_file(NULL, *handle);
    *size = files[*handle].size;
    return result;
}

static int open_file(void *context, const char *path, uint64_t *size, const char **cause)
{
    (void)context;
    int handle;
    FRESULT result = fat_open_mapped(path, &handle, size);
    if (result == FR_OK)
        return handle;
    *cause = fat_cause(result);
    return -1;
}

static size_t find_extent(const struct file *file, DWORD cluster)
{
    size_t low = 0;
    for (size_t high = file->extent_count - 1; low < high;) {
        size_t middle = (low + high) / 2;
        if (extents_of(file)[middle].end > cluster)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

uint64_t fat_locate(int handle, uint64_t offset, uint64_t *bytes_in_a_row)
{
    const struct file *file = &files[handle];
    const uint32_t cluster_bytes = fat_volume.csize * DIO_BLOCK_BYTES;
    size_t index = find_extent(file, (uint32_t)(offset / DIO_BLOCK_BYTES) / fat_volume.csize);
    const struct extent *extent = &extents_of(file)[index];
    uint64_t start = index ? (uint64_t)extent[-1].end * cluster_bytes : 0;
    *bytes_in_a_row = (uint64_t)extent->end * cluster_bytes - offset;
    return fat_volume.database * DIO_BLOCK_BYTES +
           (uint64_t)(extent->first_cluster - FIRST_CLUSTER) * cluster_bytes + offset - start;
}

static bool read_file(void *context, int handle, uint64_t offset, void *buffer, size_t length)
{
    (void)context;
    if (offset > files[handle].size || length > files[handle].size - offset)
        return false;
    for (uint8_t *to = buffer; length;) {
        uint64_t left, on_card = fat_locate(handle, offset, &left);
        size_t part = length < left ? length : left;
        if (dio_read_bytes(DIO_CARD, on_card, to, part) != HB_OK)
            return false;
        to += part;
        offset += part;
        length -= part;
    }
    return true;
}

static bool list_folder(void *context, const char *folder,
                        void (*visit)(void *visitor, const char *name), void *visitor)
{
    (void)context;
    DIR listing;
    FILINFO entry;
    FRESULT result = f_opendir(&listing, folder);
    while (result == FR_OK && (result = f_readdir(&listing, &entry)) == FR_OK && entry.fname[0])
        visit(visitor, entry.fname);
    return result == FR_OK;
}

const struct disc_files card_files = {
    .open = open_file, .read = read_file, .close = close_file, .list = list_folder};
