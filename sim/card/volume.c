// Files take clusters one after another, and a fixed shuffle scatters them. So the FAT and each
// block's owner can be computed, and nothing is kept for each cluster.
#include "sim/card/volume.h"

#include <inttypes.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "firmware/disc/bytes.h"
#include "firmware/disc/text.h"
#include "sim/card/fat_geometry.h"
#include "sim/card/fat_tree.h"
#include "sim/cli.h"
#include "sim/host_files.h"

enum {
    MEGABYTE_BLOCKS = 2048,
    USUAL_BLOCKS = 4096 * MEGABYTE_BLOCKS,
    SPARE_BLOCKS = 48 * MEGABYTE_BLOCKS,
    SHUFFLED_PIECES = 8,
    END_OF_CHAIN = 0x0FFFFFFF,
    MEDIA_ENTRY = 0x0FFFFFF8,
    READ_AHEAD_BYTES = 32768,
};

struct written_block {
    uint64_t block;
    uint8_t data[SD_BLOCK_BYTES];
};

struct volume {
    struct block_store store;
    struct fat_node *root;
    uint64_t blocks; // as asked for, or 0
    uint32_t least_blocks;
    unsigned fragment;

    struct fat_geometry geometry;
    struct fat_node **placed; // those that have clusters, in order
    size_t placed_count;
    void *written; // a tree of written_block

    const struct fat_node *open_node;
    int handle;
    uint32_t cached_offset;
    uint32_t cached_bytes;
    uint8_t cache[READ_AHEAD_BYTES];
};

struct volume *volume_new(void)
{
    struct volume *volume = allocate(sizeof *volume);
    volume->root = fat_new_root();
    volume->least_blocks = USUAL_BLOCKS;
    volume->handle = -1;
    return volume;
}

struct fat_node *volume_root(struct volume *volume)
{
    return volume->root;
}

void volume_set_size(struct volume *volume, uint64_t bytes)
{
    volume->blocks = bytes / SD_BLOCK_BYTES;
    volume->least_blocks = 0;
}

void volume_set_fragment(struct volume *volume, unsigned clusters)
{
    volume->fragment = clusters;
}

void volume_add_folder(struct volume *volume, const char *card_path)
{
    fat_make_folders(volume->root, card_path, strlen(card_path));
}

void volume_add_bytes(struct volume *volume, const char *card_path, const void *bytes, size_t size)
{
    const char *name = path_name(card_path);
    struct fat_node *folder = fat_make_folders(volume->root, card_path, (size_t)(name - card_path));
    struct fat_node *file = fat_add_child(folder, name, false);
    file->size = (uint32_t)size;
    file->bytes = allocate(size);
    if (size)
        memcpy(file->bytes, bytes, size);
}

// Reverses the order of pieces within each group, and so is its own inverse.
static uint32_t shuffle(const struct volume *volume, uint32_t cluster)
{
    uint32_t size = volume->fragment;
    return size ? ((cluster / size) ^ (SHUFFLED_PIECES - 1)) * size + cluster % size : cluster;
}

static uint32_t clusters_reached(const struct volume *volume)
{
    uint32_t group = volume->fragment ? volume->fragment * SHUFFLED_PIECES : 1;
    return (volume->geometry.used_clusters + group - 1) / group * group;
}

static uint32_t cluster_bytes(const struct volume *volume)
{
    return volume->geometry.cluster_blocks * SD_BLOCK_BYTES;
}

static uint32_t clusters_of(const struct volume *volume, const struct fat_node *node)
{
    return node->size ? (node->size - 1) / cluster_bytes(volume) + 1 : 0;
}

static void list_nodes(struct volume *volume, struct fat_node *node)
{
    for (; node; node = node->next) {
        if (node->is_folder)
            node->size = fat_folder_size(node);
        if (node->size) {
            size_t count = ++volume->placed_count;
            volume->placed = reallocarray(volume->placed, count, sizeof(struct fat_node *));
            if (!volume->placed)
                fail("out of memory");
            volume->placed[count - 1] = node;
        }
        list_nodes(volume, node->children);
    }
}

static bool place(struct volume *volume, uint64_t blocks, uint32_t spare_blocks)
{
    struct fat_geometry *geometry = &volume->geometry;
    if (blocks > UINT32_MAX)
        fail("a FAT32 card must be smaller than 2 TB");
    if (!fat_plan(geometry, (uint32_t)blocks))
        return false;
    for (size_t i = 0; i < volume->placed_count && geometry->used_clusters <= geometry->clusters;
         i++) {
        struct fat_node *node = volume->placed[i];
        node->start = geometry->used_clusters;
        node->first_cluster = FAT_FIRST_CLUSTER + shuffle(volume, node->start);
        geometry->used_clusters += clusters_of(volume, node);
    }
    geometry->root_cluster = volume->root->first_cluster;
    geometry->last_used_cluster = FAT_FIRST_CLUSTER + clusters_reached(volume) - 1;
    return clusters_reached(volume) + spare_blocks / geometry->cluster_blocks <= geometry->clusters;
}

static void choose_size(struct volume *volume)
{
    if (volume->blocks && place(volume, volume->blocks, 0))
        return;
    uint64_t megabytes = volume->least_blocks / MEGABYTE_BLOCKS;
    while (!place(volume, megabytes * MEGABYTE_BLOCKS, volume->blocks ? 0 : SPARE_BLOCKS))
        megabytes += 1 + megabytes / 256;
    if (volume->blocks)
        fail("the card is too small: FAT32 with these files needs %" PRIu64 " MB", megabytes);
}

// The node that holds a cluster, counted before the shuffle; NULL if it is free.
static const struct fat_node *owner_of(const struct volume *volume, uint32_t cluster)
{
    if (cluster >= volume->geometry.used_clusters)
        return NULL;
    size_t low = 0;
    size_t high = volume->placed_count - 1;
    while (low < high) {
        size_t middle = (low + high + 1) / 2;
        if (volume->placed[middle]->start <= cluster)
            low = middle;
        else
            high = middle - 1;
    }
    return volume->placed[low];
}

static uint32_t table_entry(const struct volume *volume, uint32_t number)
{
    if (number < FAT_FIRST_CLUSTER)
        return number ? END_OF_CHAIN : MEDIA_ENTRY;
    uint32_t cluster = shuffle(volume, number - FAT_FIRST_CLUSTER);
    const struct fat_node *node = owner_of(volume, cluster);
    if (!node)
        return 0;
    if (cluster + 1 == node->start + clusters_of(volume, node))
        return END_OF_CHAIN;
    return FAT_FIRST_CLUSTER + shuffle(volume, cluster + 1);
}

static void close_host_file(struct volume *volume)
{
    if (volume->handle >= 0)
        host_files.close(NULL, volume->handle);
}

static const uint8_t *host_bytes(struct volume *volume, const struct fat_node *node,
                                 uint32_t offset)
{
    if (volume->open_node != node) {
        uint64_t size;
        const char *cause;
        close_host_file(volume);
        volume->handle = host_files.open(NULL, node->host_path, &size, &cause);
        volume->open_node = node;
        volume->cached_bytes = 0;
    }
    if (offset - volume->cached_offset >= volume->cached_bytes) {
        uint32_t left = node->size - offset;
        uint32_t length = left < READ_AHEAD_BYTES ? left : READ_AHEAD_BYTES;
        volume->cached_bytes = 0;
        if (!host_files.read(NULL, volume->handle, offset, volume->cache, length))
            return NULL;
        volume->cached_offset = offset;
        volume->cached_bytes = length;
    }
    return volume->cache + (offset - volume->cached_offset);
}

static bool read_data(struct volume *volume, uint32_t block, uint8_t *data)
{
    uint32_t cluster_blocks = volume->geometry.cluster_blocks;
    uint32_t cluster = shuffle(volume, block / cluster_blocks);
    const struct fat_node *node = owner_of(volume, cluster);
    if (!node)
        return true;
    uint32_t offset =
        ((cluster - node->start) * cluster_blocks + block % cluster_blocks) * SD_BLOCK_BYTES;
    if (offset >= node->size)
        return true;
    const uint8_t *bytes = node->bytes ? node->bytes + offset : host_bytes(volume, node, offset);
    uint32_t left = node->size - offset;
    if (bytes)
        memcpy(data, bytes, left < SD_BLOCK_BYTES ? left : SD_BLOCK_BYTES);
    return bytes != NULL;
}

static int compare_blocks(const void *one, const void *other)
{
    uint64_t first = *(const uint64_t *)one;
    uint64_t second = *(const uint64_t *)other;
    return (first > second) - (first < second);
}

static struct written_block *find_written(struct volume *volume, uint64_t block)
{
    struct written_block **found = tfind(&block, &volume->written, compare_blocks);
    return found ? *found : NULL;
}

static bool read_block(struct block_store *store, uint64_t block, uint8_t *data)
{
    struct volume *volume = (struct volume *)store;
    const struct fat_geometry *geometry = &volume->geometry;
    const struct written_block *written = find_written(volume, block);
    if (written) {
        memcpy(data, written->data, SD_BLOCK_BYTES);
        return true;
    }
    memset(data, 0, SD_BLOCK_BYTES);
    if (block >= geometry->data_start)
        return block < store->blocks &&
               read_data(volume, (uint32_t)block - geometry->data_start, data);
    if (block < geometry->table_start) {
        fat_header_block(geometry, (uint32_t)block, data);
        return true;
    }
    uint32_t first =
        ((uint32_t)block - geometry->table_start) % geometry->table_blocks * FAT_ENTRIES_PER_BLOCK;
    for (uint32_t i = 0; i < FAT_ENTRIES_PER_BLOCK; i++)
        put_little(data + 4 * i, 4, table_entry(volume, first + i));
    return true;
}

static bool write_block(struct block_store *store, uint64_t block, const uint8_t *data)
{
    struct volume *volume = (struct volume *)store;
    if (block >= store->blocks)
        return false;
    struct written_block *written = find_written(volume, block);
    if (!written) {
        written = allocate(sizeof *written);
        written->block = block;
        if (!tsearch(written, &volume->written, compare_blocks))
            fail("out of memory");
    }
    memcpy(written->data, data, SD_BLOCK_BYTES);
    return true;
}

static void close_volume(struct block_store *store)
{
    struct volume *volume = (struct volume *)store;
    close_host_file(volume);
    tdestroy(volume->written, free);
    fat_free_tree(volume->root);
    free(volume->placed);
    free(volume);
}

struct block_store *volume_finish(struct volume *volume)
{
    list_nodes(volume, volume->root);
    choose_size(volume);
    for (size_t i = 0; i < volume->placed_count; i++)
        if (volume->placed[i]->is_folder)
            fat_fill_folder(volume->placed[i]);
    volume->store =
        (struct block_store){volume->geometry.blocks, read_block, write_block, close_volume};
    return &volume->store;
}

uint64_t volume_used_blocks(const struct volume *volume)
{
    const struct fat_geometry *geometry = &volume->geometry;
    return geometry->data_start + (uint64_t)clusters_reached(volume) * geometry->cluster_blocks;
}

bool volume_uses(const struct volume *volume, const char *host_path)
{
    for (size_t i = 0; i < volume->placed_count; i++)
        if (volume->placed[i]->host_path && host_same_file(volume->placed[i]->host_path, host_path))
            return true;
    return false;
}
