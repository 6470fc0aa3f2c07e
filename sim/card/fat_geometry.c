#include "sim/card/fat_geometry.h"

#include <string.h>

#include "firmware/disc/bytes.h"
#include "sim/card/fat_tree.h"
#include "sim/card/sd_card.h"

enum {
    PARTITION_START = 2048,
    RESERVED_BLOCKS = 64,
    INFO_BLOCK = 1,
    BACKUP_BLOCK = 6,
    MAX_CLUSTER_BLOCKS = 64,
    MIN_CLUSTERS = 65525 + 16, // fewer would make it FAT16; the specification asks for a margin
    VOLUME_ID = 0x524F4E44,
};

bool fat_plan(struct fat_geometry *geometry, uint32_t blocks)
{
    *geometry =
        (struct fat_geometry){.blocks = blocks, .table_start = PARTITION_START + RESERVED_BLOCKS};
    for (uint32_t size = MAX_CLUSTER_BLOCKS; size && blocks > MIN_CLUSTERS; size /= 2) {
        uint32_t entries = blocks / size + FAT_FIRST_CLUSTER;
        // Whole clusters keep the data aligned to the card's pages.
        geometry->table_blocks = (entries / FAT_ENTRIES_PER_BLOCK / size + 1) * size;
        geometry->data_start = geometry->table_start + FAT_COPIES * geometry->table_blocks;
        geometry->cluster_blocks = size;
        geometry->clusters = (blocks - geometry->data_start) / size;
        if (geometry->clusters >= MIN_CLUSTERS)
            return true;
    }
    return false;
}

struct field {
    int at;
    int bytes;
    uint32_t value;
};

static void put_fields(uint8_t *data, const struct field *fields)
{
    for (; fields->bytes; fields++)
        put_little(data + fields->at, fields->bytes, fields->value);
    put_little(data + SD_BLOCK_BYTES - 2, 2, 0xAA55);
}

static void fill_partition_table(const struct fat_geometry *geometry, uint8_t *data)
{
    const struct field fields[] = {
        {440, 4, VOLUME_ID},
        {447, 3, 0xFFFFFE}, // no cylinder address
        {450, 1, 0x0C},     // FAT32, addressed by block
        {451, 3, 0xFFFFFE},
        {454, 4, PARTITION_START},
        {458, 4, geometry->blocks - PARTITION_START},
        {0},
    };
    put_fields(data, fields);
}

static void fill_boot_block(const struct fat_geometry *geometry, uint8_t *data)
{
    static const char jump_and_maker[11] = "\xEB\x58\x90RONDO   ";
    static const char label_and_type[19] = FAT_LABEL "FAT32   ";
    const struct field fields[] = {
        {11, 2, SD_BLOCK_BYTES},
        {13, 1, geometry->cluster_blocks},
        {14, 2, RESERVED_BLOCKS},
        {16, 1, FAT_COPIES},
        {21, 1, 0xF8}, // media type
        {24, 2, 32},   // blocks a track
        {26, 2, 64},   // heads
        {28, 4, PARTITION_START},
        {32, 4, geometry->blocks - PARTITION_START},
        {36, 4, geometry->table_blocks},
        {44, 4, geometry->root_cluster},
        {48, 2, INFO_BLOCK},
        {50, 2, BACKUP_BLOCK},
        {64, 1, 0x80}, // drive number
        {66, 1, 0x29}, // the next three fields are present
        {67, 4, VOLUME_ID},
        {0},
    };
    put_fields(data, fields);
    memcpy(data, jump_and_maker, sizeof jump_and_maker);
    memcpy(data + 71, label_and_type, sizeof label_and_type);
}

static void fill_info_block(const struct fat_geometry *geometry, uint8_t *data)
{
    const struct field fields[] = {
        {0, 4, 0x41615252},   // signature
        {484, 4, 0x61417272}, // signature
        {488, 4, geometry->clusters - geometry->used_clusters},
        {492, 4, geometry->last_used_cluster},
        {0},
    };
    put_fields(data, fields);
}

void fat_header_block(const struct fat_geometry *geometry, uint32_t block, uint8_t *data)
{
    uint32_t inside = block - PARTITION_START;
    if (block == 0)
        fill_partition_table(geometry, data);
    else if (inside == 0 || inside == BACKUP_BLOCK)
        fill_boot_block(geometry, data);
    else if (inside == INFO_BLOCK || inside == BACKUP_BLOCK + INFO_BLOCK)
        fill_info_block(geometry, data);
}
