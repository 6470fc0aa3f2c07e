#include "tests/card/judges.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "firmware/disc/bytes.h"
#include "sim/card/sd_card.h"

enum { PARTITION_START_AT = 454, PARTITION_BLOCKS_AT = 458 };

static off_t partition_field(int card, off_t at)
{
    uint8_t field[4];
    assert_int_equal(pread(card, field, sizeof field, at), sizeof field);
    return (off_t)get_little(field, 4) * SD_BLOCK_BYTES;
}

// fsck.fat takes no offset. Holes are left out, as a card of gigabytes is nearly all holes.
static char *extract_partition(const char *card_path)
{
    char *path = scratch_path("partition.img");
    int card = open(card_path, O_RDONLY);
    int out = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    off_t start = partition_field(card, PARTITION_START_AT);
    off_t size = partition_field(card, PARTITION_BLOCKS_AT);
    assert_int_equal(start + size, lseek(card, 0, SEEK_END));
    for (off_t at = start; (at = lseek(card, at, SEEK_DATA)) >= 0;) {
        uint8_t chunk[65536];
        ssize_t length = pread(card, chunk, sizeof chunk, at);
        assert_int_equal(pwrite(out, chunk, length, at - start), length);
        at += length;
    }
    assert_int_equal(ftruncate(out, size), 0);
    close(card);
    close(out);
    return path;
}

void assert_clean_fat32(const char *card)
{
    struct outcome outcome = RUN("fsck.fat", "-n", "-v", extract_partition(card));
    if (outcome.status)
        fail_msg("%s%s", outcome.out.data, outcome.errors);
    assert_contains((char *)outcome.out.data, "2 FATs, 32 bit entries");
}

char *copy_off_card(const char *card, const char *folder)
{
    char *path = scratch_path(folder);
    assert_int_equal(mkdir(path, 0777), 0);
    MUST_RUN("env", "LC_ALL=C.UTF-8", "mcopy", "-s", "-i", format_text("%s@@1M", card), "::*",
             path);
    return path;
}

void assert_same_bytes(const char *path, struct bytes expected)
{
    struct bytes actual = read_file(path);
    assert_int_equal(actual.size, expected.size);
    assert_memory_equal(actual.data, expected.data, expected.size);
}
