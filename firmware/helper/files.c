// FatFs finds a file and its clusters once, when it is opened. Reads then go straight to the card,
// so that streaming never waits for the FAT and needs no copy.
#include "firmware/helper/files.h"

#include <ff.h>
#include <stdlib.h>

#include "firmware/helper/hbios/hbios.h"

enum { CARD_UNIT = 0, MAX_OPEN_FILES = DISC_MAX_TRACKS + 8, FIRST_CLUSTER = 2 };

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

static FATFS volume;

static const char *cause_of(FRESULT result)
{
    switch (result) {
    case FR_NO_FILE:
    case FR_NO_PATH:
    case FR_INVALID_NAME:
        return "no such file";
    case FR_NOT_READY:
        return "there is no SD card";
    case FR_NO_FILESYSTEM:
        return "the SD card has no FAT or exFAT volume";
    case FR_DISK_ERR:
        return "the SD card cannot be read";
    case FR_NOT_ENOUGH_CORE:
        return "out of memory";
    case FR_TOO_MANY_OPEN_FILES:
        return "too many files are open";
    default:
        return "the SD card's file system is damaged";
    }
}

const char *files_mount(void)
{
    FRESULT result = f_mount(&volume, "", true);
    return result == FR_OK ? NULL : cause_of(result);
}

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
    return (uint64_t)clusters * volume.csize * DIO_BLOCK_BYTES < file->size ? FR_INT_ERR : FR_OK;
}

static void close_file(void *context, int handle)
{
    (void)context;
    free(files[handle].link_map);
    files[handle].link_map = NULL;
}

static int open_file(void *context, const char *path, uint64_t *size, const char **cause)
{
    int handle = 0;
    while (handle < MAX_OPEN_FILES && files[handle].link_map)
        handle++;

    FIL opened;
    FRESULT result = FR_TOO_MANY_OPEN_FILES;
    if (handle < MAX_OPEN_FILES && (result = f_open(&opened, path, FA_READ)) == FR_OK) {
        result = map_clusters(&files[handle], &opened);
        f_close(&opened);
        if (result != FR_OK)
            close_file(context, handle);
    }
    if (result != FR_OK) {
        *cause = cause_of(result);
        return -1;
    }
    *size = files[handle].size;
    return handle;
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

static bool read_file(void *context, int handle, uint64_t offset, void *buffer, size_t length)
{
    (void)context;
    const struct file *file = &files[handle];
    if (offset > file->size || length > file->size - offset)
        return false;

    const uint32_t cluster_bytes = volume.csize * DIO_BLOCK_BYTES;
    for (uint8_t *to = buffer; length;) {
        size_t index = find_extent(file, (uint32_t)(offset / DIO_BLOCK_BYTES) / volume.csize);
        const struct extent *extent = &extents_of(file)[index];
        uint64_t start = index ? (uint64_t)extent[-1].end * cluster_bytes : 0;
        uint64_t left = (uint64_t)extent->end * cluster_bytes - offset;
        uint64_t on_card = volume.database * DIO_BLOCK_BYTES +
                           (uint64_t)(extent->first_cluster - FIRST_CLUSTER) * cluster_bytes;
        size_t part = length < left ? length : left;
        if (dio_read_bytes(CARD_UNIT, on_card + offset - start, to, part) != HB_OK)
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

int64_t files_load(const char *path, void *buffer, size_t capacity, const char **cause)
{
    uint64_t size;
    int handle = open_file(NULL, path, &size, cause);
    if (handle < 0)
        return -1;
    bool failed = size <= capacity && !read_file(NULL, handle, 0, buffer, size);
    close_file(NULL, handle);
    if (failed)
        *cause = cause_of(FR_DISK_ERR);
    return failed ? -1 : (int64_t)size;
}
