#include "sim/run/result_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sim/cli.h"

void result_file_check(const char *path)
{
    struct stat existing;
    if (!stat(path, &existing)) {
        if (S_ISDIR(existing.st_mode))
            fail("%s: %s", path, strerror(EISDIR));
        if (access(path, W_OK))
            fail("%s: %s", path, strerror(errno));
        return;
    }
    int trial = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (trial >= 0) {
        close(trial);
        unlink(path);
    } else if (errno != EEXIST) {
        fail("%s: %s", path, strerror(errno));
    }
}

FILE *result_file_open(const char *path)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        fail("%s: %s", path, strerror(errno));
    return file;
}

void result_file_close(FILE *file, const char *path)
{
    bool failed = ferror(file);
    if (fclose(file) || failed)
        fail("%s: %s", path, strerror(errno));
}

void result_file_write(const char *path, struct blob contents)
{
    FILE *file = result_file_open(path);
    fwrite(contents.data, 1, contents.size, file);
    result_file_close(file, path);
}

bool result_file_replace(const char *path, struct blob contents)
{
    // Through a link, it is the target that must change.
    char resolved[PATH_MAX], draft[PATH_MAX + 32];
    if (realpath(path, resolved))
        path = resolved;
    snprintf(draft, sizeof draft, "%s.%d.new", path, getpid());

    FILE *file = fopen(draft, "wb");
    if (!file)
        return false;
    bool written = fwrite(contents.data, 1, contents.size, file) == contents.size &&
                   !fflush(file) && !fsync(fileno(file));
    if (!fclose(file) && written && !rename(draft, path))
        return true;
    int cause = errno;
    unlink(draft);
    errno = cause;
    return false;
}
