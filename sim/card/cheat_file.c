#include "sim/card/cheat_file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "firmware/disc/text.h"
#include "firmware/helper/cheat_list.h"
#include "sim/cli.h"

static char *beside(const char *image)
{
    char *path;
    if (asprintf(&path, "%.*s" CHEATS_SUFFIX, (int)(path_suffix(image) - image), image) < 0)
        fail("out of memory");
    return path;
}

void volume_add_cheats(struct volume *volume, const char *host_image, const char *card_image)
{
    char *host_path = beside(host_image), *card_path = beside(card_image);
    FILE *file = fopen(host_path, "rb");
    if (!file && errno != ENOENT)
        fail("%s: %s", host_path, strerror(errno));
    if (file) {
        char text[CHEATS_FILE_BYTES + 2] = "";
        size_t size = fread(text, 1, CHEATS_FILE_BYTES + 1, file);
        struct cheat_list list;
        struct disc_error error;
        if (ferror(file) || size > CHEATS_FILE_BYTES)
            fail("%s: %s", host_path, ferror(file) ? strerror(errno) : "the file is too large");
        if (!cheat_list_parse(&list, text, size, host_path, &error))
            fail("%s", error.message);
        fclose(file);
        volume_add_bytes(volume, card_path, text, size);
    }
    free(host_path);
    free(card_path);
}
