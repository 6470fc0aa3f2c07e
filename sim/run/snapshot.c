#include "sim/run/snapshot.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "sim/card/sd_state.h"
#include "sim/cli.h"
#include "sim/run/card_journal.h"
#include "sim/run/result_file.h"

#define MAGIC "Rondo snapshot\n"

enum { PAGE_BYTES = 4096, PAGES = SDRAM_BYTES / PAGE_BYTES };

// A zlib stream follows.
struct header {
    char magic[sizeof MAGIC];
    uint64_t build;
    uint32_t size, packed_size;
    uint64_t checksum; // of the two sizes
};

static uint64_t this_build(void)
{
    FILE *program = fopen("/proc/self/exe", "rb");
    if (!program)
        fail("cannot read this program, to tell its build: %s", strerror(errno));
    uint8_t piece[PAGE_BYTES];
    uint64_t checksum = 0, total = 0;
    for (size_t size; (size = fread(piece, 1, sizeof piece, program)); total += size)
        checksum = crc32(checksum, piece, size);
    fclose(program);
    return total << 32 | checksum;
}

static uint64_t checksum_of_sizes(const struct header *header)
{
    const uint32_t sizes[] = {header->size, header->packed_size};
    return crc32(0, (const uint8_t *)sizes, sizeof sizes);
}

// One list of the machine's parts serves both directions.
static void transfer_machine(const struct machine *machine, FILE *file,
                             void (*transfer)(void *data, size_t size, FILE *file))
{
    transfer(machine->soc, rondo_soc_state_bytes, file);
    transfer((void *)&machine->state, sizeof machine->state, file);
    transfer(&machine->card->options, sizeof *machine->card - offsetof(struct sd_card, options),
             file);

    static const uint8_t zeros[PAGE_BYTES];
    for (size_t i = 0; i < PAGES; i++) {
        uint8_t *page = machine->memory + i * PAGE_BYTES;
        bool was_used = memcmp(page, zeros, PAGE_BYTES) != 0, is_used = was_used;
        transfer(&is_used, sizeof is_used, file);
        if (is_used)
            transfer(page, PAGE_BYTES, file);
        else if (was_used)
            memset(page, 0, PAGE_BYTES);
    }
}

static void put(void *data, size_t size, FILE *file)
{
    fwrite(data, size, 1, file);
}

static void get(void *data, size_t size, FILE *file)
{
    if (!fread(data, size, 1, file))
        fail("the snapshot ends too soon");
}

void snapshot_write(const char *path, const struct origin *origin, const struct machine *machine,
                    struct block_store *journal)
{
    char *contents;
    size_t size;
    FILE *file = open_memstream(&contents, &size);
    fwrite(origin, sizeof *origin, 1, file);
    transfer_machine(machine, file, put);
    card_journal_save(journal, file);
    result_file_close(file, path);

    uLongf packed_size = compressBound(size);
    struct header *header = allocate(sizeof *header + packed_size);
    if (compress2((uint8_t *)(header + 1), &packed_size, (uint8_t *)contents, size, Z_BEST_SPEED))
        fail("out of memory");
    *header = (struct header){MAGIC, this_build(), size, packed_size, 0};
    header->checksum = checksum_of_sizes(header);
    if (!result_file_replace(path, (struct blob){(uint8_t *)header, sizeof *header + packed_size}))
        fail("%s: %s", path, strerror(errno));
    free(header);
    free(contents);
}

static struct blob unpack(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        fail("%s: %s", path, strerror(errno));
    struct header header;
    if (!fread(&header, sizeof header, 1, file) || memcmp(header.magic, MAGIC, sizeof MAGIC) != 0)
        fail("%s: not a snapshot", path);
    if (header.build != this_build())
        fail("%s: another build of rondo made this snapshot, and only that one can resume it",
             path);
    if (header.checksum != checksum_of_sizes(&header))
        fail("%s: the snapshot is damaged", path);

    uLongf size = header.size;
    uint8_t *packed = allocate(header.packed_size), *contents = allocate(size);
    if (!fread(packed, header.packed_size, 1, file) ||
        uncompress(contents, &size, packed, header.packed_size))
        fail("%s: the snapshot is damaged or cut short", path);
    free(packed);
    fclose(file);
    return (struct blob){contents, size};
}

void snapshot_read(const char *path, struct origin *origin, struct machine *machine,
                   struct block_store *journal)
{
    struct blob contents = unpack(path);
    FILE *file = fmemopen((void *)contents.data, contents.size, "rb");
    get(origin, sizeof *origin, file);
    transfer_machine(machine, file, get);
    if (!card_journal_restore(journal, file))
        fail(
            "%s: the image or card is not the one that this snapshot was made with, or has changed "
            "since",
            path);
    fclose(file);
    free((void *)contents.data);
}
