#include "tests/drive/discs.h"

#include <string.h>

#include "tests/drive/rig.h"
#include "tests/support/test.h"

struct card card = {.read_time = US(500), .bad_lba = -1};

static const struct file {
    const char *name, *text;
    int32_t lba, end_lba, sector_bytes;
} files[] = {
    [MIXED_DISC] = {.name = "mixed.cue",
                    .text = "FILE 1.bin BINARY\n"
                            "TRACK 01 AUDIO\n INDEX 01 00:00:00\n"
                            "TRACK 02 AUDIO\n INDEX 00 00:04:00\n INDEX 01 00:04:50\n"
                            " INDEX 02 00:05:25\n"
                            "FILE 3.bin BINARY\n"
                            "TRACK 03 AUDIO\n FLAGS PRE\n INDEX 01 00:00:00\n"
                            "FILE 4.iso BINARY\n"
                            "TRACK 04 MODE1/2048\n PREGAP 00:02:00\n INDEX 01 00:00:00\n"
                            "FILE 5.bin BINARY\n"
                            "TRACK 05 AUDIO\n PREGAP 00:01:00\n INDEX 01 00:00:00\n"
                            "FILE 6.iso BINARY\n"
                            "TRACK 06 MODE1/2048\n INDEX 01 00:00:00\n"},
    [FULL_DATA_DISC] = {.name = "data.cue",
                        .text = "FILE data.iso BINARY\nTRACK 01 MODE1/2048\nINDEX 01 00:00:00\n"},
    [FULL_AUDIO_DISC] = {.name = "audio.cue",
                         .text = "FILE audio.bin BINARY\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n"},
    [GRAPHICS_DISC] = {.name = "graphics.cue",
                       .text = "FILE graphics.bin BINARY\nTRACK 01 CDG\nINDEX 01 00:00:00\n"},
    {"graphics.bin", NULL, 0, 300, DISC_AUDIO_BYTES + DISC_SUBCODE_BYTES},
    {"1.bin", NULL, TRACK_1, TRACK_3, DISC_AUDIO_BYTES},
    {"3.bin", NULL, TRACK_3, PREGAP_4, DISC_AUDIO_BYTES},
    {"4.iso", NULL, TRACK_4, PREGAP_5, DISC_DATA_BYTES},
    {"5.bin", NULL, TRACK_5, TRACK_6, DISC_AUDIO_BYTES},
    {"6.iso", NULL, TRACK_6, LEADOUT, DISC_DATA_BYTES},
    {"data.iso", NULL, 0, FULL_DISC_SECTORS, DISC_DATA_BYTES},
    {"audio.bin", NULL, 0, FULL_DISC_SECTORS, DISC_AUDIO_BYTES},
};

static int open_file(void *context, const char *path, uint64_t *size, const char **cause)
{
    (void)context;
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const struct file *file = &files[i];
        if (strcmp(file->name, path) == 0) {
            *size = file->text ? strlen(file->text)
                               : (uint64_t)(file->end_lba - file->lba) * file->sector_bytes;
            return (int)i;
        }
    }
    *cause = "no such file";
    return -1;
}

static void wait_for_card(void)
{
    uint64_t done = (card.busy_until > wires.now ? card.busy_until : wires.now) + card.read_time;
    if (card.stall_one_in && random_below(card.stall_one_in) == 0) {
        done += card.stall_time;
        card.stall_count++;
    }
    rig_block_main_loop(done);
}

static bool read_bytes(void *context, int handle, uint64_t offset, void *buffer, size_t length)
{
    (void)context;
    const struct file *file = &files[handle];
    if (file->text) {
        memcpy(buffer, file->text + offset, length);
        return true;
    }
    int32_t lba = file->lba + offset / file->sector_bytes;
    int32_t first = offset % file->sector_bytes;
    memset(buffer, 0xEE, length); // a buffer is spoilt for as long as DMA is filling it
    wait_for_card();
    bool is_readable = true;
    for (size_t done = 0, part; done < length; done += part, lba++, first = 0) {
        part = file->sector_bytes - first;
        part = part < length - done ? part : length - done;
        put_sector((uint8_t *)buffer + done, lba, first, part);
        is_readable &= lba != card.bad_lba;
    }
    return is_readable;
}

static void close_file(void *context, int handle)
{
    (void)context;
    (void)handle;
}

static bool list_files(void *context, const char *folder, void (*visit)(void *, const char *),
                       void *visitor)
{
    (void)context;
    (void)folder;
    for (size_t i = 0; i < COUNT_OF(files); i++)
        visit(visitor, files[i].name);
    return true;
}

struct disc *test_disc_open(enum test_disc which)
{
    static const struct disc_files callbacks = {
        .open = open_file, .read = read_bytes, .close = close_file, .list = list_files};
    struct disc_error error;
    struct disc *disc = disc_open(&callbacks, files[which].name, &error);
    if (!disc)
        fail_msg("%s", error.message);
    return disc;
}
