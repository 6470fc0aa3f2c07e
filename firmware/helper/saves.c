#include "firmware/helper/saves.h"

#include <stdio.h>

#include "firmware/helper/files.h"
#include "firmware/helper/hardware.h"

enum { BACKUP_BYTES = 2048 };

bool saves_load(const char *path, struct disc_error *error)
{
    uint8_t contents[BACKUP_BYTES] = {'H', 'U', 'B', 'M', 0x00, 0x88, 0x10, 0x80};
    const char *cause = "a save file has 2048 bytes";
    if (*path && files_load(path, contents, sizeof contents, &cause) != BACKUP_BYTES) {
        snprintf(error->message, sizeof error->message, "%.900s: %s", path, cause);
        return false;
    }
    for (int i = 0; i < BACKUP_BYTES; i++)
        helper_reg(HELPER_BACKUP_BASE)[i] = contents[i];
    return true;
}
