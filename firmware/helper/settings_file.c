#include "firmware/helper/settings_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct settings settings;

static bool judge(const char *cause, struct disc_error *error)
{
    if (cause)
        snprintf(error->message, sizeof error->message, "%s: %s", SETTINGS_PATH, cause);
    return !cause;
}

// An absent file is an empty one. The caller frees `file`.
static const char *load(struct file_contents *file, const char **text)
{
    const char *cause = files_load(SETTINGS_PATH, FILES_MOST_STORED_BYTES, file);
    *text = cause ? "" : file->bytes;
    if (strlen(*text) != file->size)
        return "it is not UTF-8 text; save it as that";
    return cause == FILES_ABSENT ? NULL : cause;
}

bool settings_read_file(struct disc_error *error)
{
    struct file_contents file;
    const char *text;
    bool good =
        judge(load(&file, &text), error) && settings_apply(&settings, text, SETTINGS_PATH, error);
    free(file.bytes);
    return good;
}

bool settings_write_to_file(const char *name, const char *value, struct disc_error *error)
{
    struct file_contents file;
    const char *text, *cause = load(&file, &text);
    char *changed = cause ? NULL : settings_text_with(text, name, value);
    if (!cause && !changed)
        cause = "out of memory";
    if (!cause && strcmp(changed, text) != 0)
        cause = files_store(SETTINGS_PATH, changed, strlen(changed));
    free(changed);
    free(file.bytes);
    return judge(cause, error);
}
