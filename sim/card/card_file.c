// An SD card image in a file of the host's.
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <unistd.h>

#include "firmware/disc/text.h"
#include "sim/card/volume.h"
#include "sim/cli.h"
#include "sim/host_files.h"

struct card_file {
    struct block_store store;
    int handle;
};

static bool read_block(struct block_store *store, uint64_t block, uint8_t *data)
{
    int handle = ((struct card_file *)store)->handle;
    return host_files.read(NULL, handle, block * SD_BLOCK_BYTES, data, SD_BLOCK_BYTES);
}

static bool write_block(struct block_store *store, uint64_t block, const uint8_t *data)
{
    int handle = ((struct card_file *)store)->handle;
    return block < store->blocks &&
           pwrite(handle, data, SD_BLOCK_BYTES, (off_t)(block * SD_BLOCK_BYTES)) == SD_BLOCK_BYTES;
}

static void close_file(struct block_store *store)
{
    close(((struct card_file *)store)->handle);
    free(store);
}

// Two writers would each trust their own copy of the FAT, and so ruin it.
static const char *check_usable(int handle, off_t *size)
{
    if (handle < 0 || (*size = lseek(handle, 0, SEEK_END)) < 0)
        return host_cause(errno);
    if (flock(handle, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK)
        return "another program is using this card image; close it first";
    if (!*size || *size % SD_BLOCK_BYTES)
        return "this is not a card image, or it is truncated: its size is not a whole number of "
               "512-byte blocks; make one with `rondo mkcard`";
    return NULL;
}

struct block_store *card_file_open(const char *path, struct disc_error *error)
{
    int handle = open(path, O_RDWR | O_CLOEXEC);
    off_t size = 0;
    const char *cause = check_usable(handle, &size);
    if (cause) {
        snprintf(error->message, sizeof error->message, "%.800s: %s", path, cause);
        text_make_printable(error->message);
        if (handle >= 0)
            close(handle);
        return NULL;
    }
    struct card_file *file = allocate(sizeof *file);
    *file = (struct card_file){
        {(uint64_t)size / SD_BLOCK_BYTES, read_block, write_block, close_file}, handle};
    return &file->store;
}
