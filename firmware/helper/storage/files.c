#include "firmware/helper/storage/files.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/helper/hbios/dio.h"
#include "firmware/helper/storage/fat.h"
#include "firmware/helper/storage/journal.h"

FATFS fat_volume;
const char FILES_ABSENT[] = "no such file";

const char *fat_cause(FRESULT result)
{
    switch (result) {
    case FR_OK:
        return NULL;
    case FR_NO_FILE:
    case FR_NO_PATH:
    case FR_INVALID_NAME:
    case FR_INVALID_DRIVE:
        return FILES_ABSENT;
    case FR_NOT_READY:
    case FR_NOT_ENABLED:
        return "there is no SD card";
    case FR_NO_FILESYSTEM:
        return "the SD card has no FAT or exFAT volume";
    case FR_DISK_ERR:
        return "the SD card cannot be read";
    case FR_DENIED:
        return "the SD card is full";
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
    journal_forget();
    FRESULT result = f_mount(&fat_volume, "", true);
    if (result == FR_OK && journal_recover())
        result = f_mount(&fat_volume, "", true);
    // Or FatFs would try again by itself, with no thought for the journal.
    if (result != FR_OK)
        f_unmount("");
    return fat_cause(result);
}

bool files_are_mounted(void)
{
    return fat_volume.fs_type && dio_capacity(DIO_CARD);
}

const char *files_load(const char *path, size_t most_bytes, struct file_contents *contents)
{
    *contents = (struct file_contents){0};
    FIL file;
    FRESULT result = f_open(&file, path, FA_READ);
    if (result != FR_OK)
        return fat_cause(result);
    if (f_size(&file) > most_bytes)
        return "the file is too large";

    UINT count = 0;
    char *bytes = malloc(f_size(&file) + 1);
    result = bytes ? f_read(&file, bytes, f_size(&file), &count) : FR_NOT_ENOUGH_CORE;
    if (result != FR_OK) {
        free(bytes);
        return fat_cause(result);
    }
    bytes[count] = '\0';
    *contents = (struct file_contents){bytes, count};
    return NULL;
}

static FRESULT make_folders_for(const char *path)
{
    char folder[FILES_PATH_BYTES];
    FRESULT result = FR_OK;
    for (size_t end = 1; path[end] && end < sizeof folder && result == FR_OK; end++) {
        if (path[end] != '/')
            continue;
        memcpy(folder, path, end);
        folder[end] = '\0';
        result = f_mkdir(folder);
        result = result == FR_EXIST ? FR_OK : result;
    }
    return result;
}

static FRESULT write_file(const char *path, const void *bytes, size_t size)
{
    FIL file;
    UINT count = 0;
    FRESULT result = make_folders_for(path);
    if (result == FR_OK)
        result = f_open(&file, path, FA_WRITE | FA_OPEN_ALWAYS);
    if (result == FR_OK)
        result = f_write(&file, bytes, size, &count);
    if (result == FR_OK)
        result = count == size ? f_truncate(&file) : FR_DENIED;
    return result == FR_OK ? f_close(&file) : result;
}

const char *files_store(const char *path, const void *bytes, size_t size)
{
    FILINFO old;
    if (size > FILES_MOST_STORED_BYTES)
        return "the file is too large";
    if (f_stat(path, &old) == FR_OK && old.fattrib & (AM_RDO | AM_DIR))
        return old.fattrib & AM_DIR ? "it is a folder" : "the file is marked read-only";

    FRESULT result = journal_begin();
    if (result == FR_OK)
        result = write_file(path, bytes, size);
    if (result == FR_OK)
        result = journal_commit();
    // FatFs believes in changes that the card may never have seen.
    if (result != FR_OK)
        files_mount();

    switch (result) {
    case FR_DISK_ERR:
        return "the SD card cannot be written";
    case FR_INVALID_NAME:
    case FR_NO_PATH:
        return "no file can have that path";
    case FR_INVALID_OBJECT:
        return JOURNAL_PATH " has the wrong size; delete it";
    default:
        return fat_cause(result);
    }
}
