#include "sim/run/card_journal.h"

#include <stdlib.h>
#include <zlib.h>

#include "sim/cli.h"

enum { USED = 1, ONLY_IN_MEMORY = 2, MARK_BITS = 2, MARKS_A_WORD = 32 };

struct journal {
    struct block_store front;
    struct block_store *store;
    bool store_keeps_writes;
    uint64_t *marks; // untouched pages of this cost no memory
};

struct entry {
    uint64_t block;
    uint32_t checksum;
    uint32_t has_contents;
};

static void mark(struct journal *journal, uint64_t block, uint64_t marks)
{
    if (block < journal->front.blocks)
        journal->marks[block / MARKS_A_WORD] |= marks << block % MARKS_A_WORD * MARK_BITS;
}

static bool read_block(struct block_store *front, uint64_t block, uint8_t *data)
{
    struct journal *journal = (struct journal *)front;
    mark(journal, block, USED);
    return journal->store->read(journal->store, block, data);
}

static bool write_block(struct block_store *front, uint64_t block, const uint8_t *data)
{
    struct journal *journal = (struct journal *)front;
    mark(journal, block, journal->store_keeps_writes ? USED : USED | ONLY_IN_MEMORY);
    return journal->store->write(journal->store, block, data);
}

static void close_journal(struct block_store *front)
{
    struct journal *journal = (struct journal *)front;
    journal->store->close(journal->store);
    free(journal->marks);
    free(journal);
}

struct block_store *card_journal_new(struct block_store *store, bool store_keeps_writes)
{
    struct journal *journal = allocate(sizeof *journal);
    *journal = (struct journal){{store->blocks, read_block, write_block, close_journal},
                                store,
                                store_keeps_writes,
                                allocate((store->blocks / MARKS_A_WORD + 1) * sizeof(uint64_t))};
    return &journal->front;
}

static uint32_t read_with_checksum(struct block_store *front, uint64_t block, uint8_t *data)
{
    return read_block(front, block, data) ? crc32(0, data, SD_BLOCK_BYTES) : 0;
}

void card_journal_save(struct block_store *front, FILE *file)
{
    const struct journal *journal = (const struct journal *)front;
    for (uint64_t word = 0; word <= front->blocks / MARKS_A_WORD; word++) {
        uint64_t block = word * MARKS_A_WORD;
        for (uint64_t marks = journal->marks[word]; marks; marks >>= MARK_BITS, block++) {
            if (!(marks & USED))
                continue;
            uint8_t data[SD_BLOCK_BYTES];
            struct entry entry = {block, read_with_checksum(front, block, data),
                                  marks & ONLY_IN_MEMORY};
            fwrite(&entry, sizeof entry, 1, file);
            if (entry.has_contents)
                fwrite(data, sizeof data, 1, file);
        }
    }
}

bool card_journal_restore(struct block_store *front, FILE *file)
{
    const struct journal *journal = (const struct journal *)front;
    for (struct entry entry; fread(&entry, sizeof entry, 1, file);) {
        uint8_t data[SD_BLOCK_BYTES];
        if (entry.has_contents &&
            (journal->store_keeps_writes || !fread(data, sizeof data, 1, file) ||
             !write_block(front, entry.block, data)))
            return false;
        if (read_with_checksum(front, entry.block, data) != entry.checksum)
            return false;
    }
    return true;
}
