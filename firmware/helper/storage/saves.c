#include "firmware/helper/storage/saves.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "firmware/disc/text.h"
#include "firmware/helper/storage/files.h"

enum { LARGEST_FILE_EXAMINED = 0x10000, MOST_COPIES = 99 };

struct save {
    struct save *next;
    bool has_changed;
    uint8_t contents[BACKUP_BYTES];
    uint8_t last_seen[BACKUP_BYTES]; // on the card
    char path[];
};

static const uint8_t empty[BACKUP_BYTES] = BACKUP_EMPTY;
static struct save *saves;

void saves_path_for(const char *image, char *path, size_t capacity)
{
    static const char mark[] = " (Disc ";
    const char *name = *image ? path_name(image) : "System Card", *end = path_suffix(name);
    const char *cut = name;
    while (cut < end && strncasecmp(cut, mark, sizeof mark - 1) != 0)
        cut++;
    const char *bracket = memchr(cut, ')', end - cut);
    const char *rest = bracket ? bracket + 1 : cut;
    snprintf(path, capacity, "/rondo/saves/%.*s%.*s.sav", (int)(cut - name), name,
             (int)(end - rest), rest);
}

// An absent file reads as empty memory.
static const char *read_save(const char *path, uint8_t *contents)
{
    struct file_contents file;
    const char *cause = files_load(path, LARGEST_FILE_EXAMINED, &file);
    if (cause == FILES_ABSENT) {
        memcpy(contents, empty, BACKUP_BYTES);
        return NULL;
    }
    if (!cause && file.size != BACKUP_BYTES)
        cause = "not a save, which has 2048 bytes; it is left as it is, so move it away";
    if (!cause)
        memcpy(contents, file.bytes, BACKUP_BYTES);
    free(file.bytes);
    return cause;
}

struct save *saves_open(const char *path, struct disc_error *error)
{
    struct save *save = saves;
    while (save && !text_same_name(save->path, path))
        save = save->next;
    if (save && save->has_changed)
        return save;
    if (!save && (save = calloc(1, sizeof *save + strlen(path) + 1))) {
        memcpy(save->path, path, strlen(path));
        save->next = saves;
        saves = save;
    }
    const char *cause = save ? read_save(path, save->last_seen) : "out of memory";
    if (cause) {
        snprintf(error->message, sizeof error->message, "%.900s: %s", path, cause);
        return NULL;
    }
    memcpy(save->contents, save->last_seen, BACKUP_BYTES);
    return save;
}

const uint8_t *saves_contents(const struct save *save)
{
    return save->contents;
}

void saves_update(struct save *save, const uint8_t *contents)
{
    save->has_changed |= memcmp(save->contents, contents, BACKUP_BYTES) != 0;
    memcpy(save->contents, contents, BACKUP_BYTES);
}

// To NAME.s01 or the next free number, which is no longer a name than the save's own.
static const char *keep_copy(const char *path, const uint8_t *contents)
{
    for (int number = 1; number <= MOST_COPIES; number++) {
        char copy[FILES_PATH_BYTES + 4];
        snprintf(copy, sizeof copy, "%.*s.s%02d", (int)(path_suffix(path) - path), path, number);
        struct file_contents file;
        const char *cause = files_load(copy, BACKUP_BYTES, &file);
        bool is_kept = file.size == BACKUP_BYTES && !memcmp(file.bytes, contents, BACKUP_BYTES);
        free(file.bytes);
        if (is_kept)
            return NULL;
        if (cause == FILES_ABSENT)
            return files_store(copy, contents, BACKUP_BYTES);
    }
    return "there are too many copies of this save";
}

// The card may have been in a PC meanwhile, or be another one, and hold a save of its own.
static const char *write_save(struct save *save)
{
    uint8_t found[BACKUP_BYTES];
    const char *cause = read_save(save->path, found);
    if (!cause && memcmp(found, save->contents, BACKUP_BYTES) != 0) {
        if (memcmp(found, save->last_seen, BACKUP_BYTES) != 0 &&
            memcmp(found, empty, BACKUP_BYTES) != 0)
            cause = keep_copy(save->path, found);
        if (!cause)
            cause = files_store(save->path, save->contents, BACKUP_BYTES);
    }
    if (!cause) {
        memcpy(save->last_seen, save->contents, BACKUP_BYTES);
        save->has_changed = false;
    }
    return cause;
}

bool saves_write(struct disc_error *error)
{
    bool written = true;
    for (struct save *save = saves; save; save = save->next) {
        const char *cause = save->has_changed ? write_save(save) : NULL;
        if (cause && written)
            snprintf(error->message, sizeof error->message, "%.900s: %s", save->path, cause);
        written = written && !cause;
    }
    return written;
}
