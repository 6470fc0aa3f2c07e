// Where the parts of a FAT32 volume lie on a card, and the blocks that say so.
#ifndef RONDO_FAT_GEOMETRY_H
#define RONDO_FAT_GEOMETRY_H

#include <stdbool.h>
#include <stdint.h>

enum { FAT_FIRST_CLUSTER = 2, FAT_ENTRIES_PER_BLOCK = 128, FAT_COPIES = 2 };

// In blocks from the start of the card.
struct fat_geometry {
    uint32_t blocks;
    uint32_t cluster_blocks;
    uint32_t clusters;
    uint32_t table_start;
    uint32_t table_blocks;
    uint32_t data_start;

    uint32_t root_cluster;
    uint32_t used_clusters;
    uint32_t last_used_cluster;
};

// Chooses the largest clusters, up to 32 KB. False if the card is too small for FAT32.
bool fat_plan(struct fat_geometry *geometry, uint32_t blocks);

// Fills in a block before table_start. It starts as zeros.
void fat_header_block(const struct fat_geometry *geometry, uint32_t block, uint8_t *data);

#endif
