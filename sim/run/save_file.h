// Backup RAM kept in a file on the host: the plain 2 KB that MiSTer and Mednafen use.
#ifndef RONDO_SAVE_FILE_H
#define RONDO_SAVE_FILE_H

#include "firmware/helper/backup_format.h"
#include "sim/machine/machine.h"

enum { SAVE_BYTES = BACKUP_BYTES };

struct save_file {
    const char *path; // NULL for none
    bool exists;
    bool warned;
    uint8_t contents[SAVE_BYTES];
};

// The file for an image in the user's data folder, which is made if need be; NULL with no home.
const char *save_file_default_path(const char *image);

// Fails if the file is there but is not a save. The second also fails if it cannot be written.
void save_file_read(struct save_file *save, const char *path);
void save_file_open(struct save_file *save, const char *path);

// Writes backup RAM if it differs from the file. Warns and returns false if that fails.
bool save_file_update(struct save_file *save, struct blob backup_ram);

#endif
