#include "sim/run/save_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "sim/cli.h"
#include "sim/run/result_file.h"

const char *save_file_default_path(const char *image)
{
    const char *data = getenv("XDG_DATA_HOME"), *home = getenv("HOME");
    bool has_data = data && *data == '/';
    if (!has_data && !home)
        return NULL;

    const char *name = basename(image), *suffix = strrchr(name, '.');
    int length = suffix ? (int)(suffix - name) : (int)strlen(name);
    char *path;
    if (asprintf(&path, "%s%s/rondo/saves/%.*s.sav", has_data ? data : home,
                 has_data ? "" : "/.local/share", length, name) < 0)
        fail("out of memory");
    for (char *slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        mkdir(path, 0777);
    }
    return path;
}

void save_file_read(struct save_file *save, const char *path)
{
    *save = (struct save_file){.path = path};
    FILE *file = fopen(path, "rb");
    if (!file && errno != ENOENT)
        fail("%s: %s", path, strerror(errno));
    if (!file)
        return;
    size_t size = fread(save->contents, 1, SAVE_BYTES, file);
    // An empty file, as mktemp makes, holds nothing that could be lost.
    if ((size && size != SAVE_BYTES) || fgetc(file) != EOF)
        fail("%s: not a save file, which has %d bytes; it is left as it is", path, SAVE_BYTES);
    save->exists = size;
    fclose(file);
}

void save_file_open(struct save_file *save, const char *path)
{
    result_file_check(path);
    save_file_read(save, path);
}

bool save_file_update(struct save_file *save, struct blob backup_ram)
{
    if (!save->path || (save->exists && !memcmp(save->contents, backup_ram.data, SAVE_BYTES)))
        return true;
    if (!result_file_replace(save->path, backup_ram)) {
        if (!save->warned)
            warn_user("%s: cannot save: %s", save->path, strerror(errno));
        save->warned = true;
        return false;
    }
    memcpy(save->contents, backup_ram.data, SAVE_BYTES);
    save->exists = true;
    save->warned = false;
    return true;
}
