// Where a file lies on the card, as runs of clusters.
#ifndef RONDO_CLUSTER_MAP_H
#define RONDO_CLUSTER_MAP_H

#include <ff.h>
#include <stddef.h>

enum { FIRST_CLUSTER = 2, FAT32_ENTRY_MASK = 0x0FFFFFFF, FAT32_BLOCK_ENTRIES = 128 };

struct cluster_run {
    DWORD end; // counted in clusters from the start of the file
    DWORD first_cluster;
};

struct cluster_map {
    struct cluster_run *runs;
    size_t count;
    uint64_t size; // of the file, in bytes
};

// The map starts as zeros. Its `runs` must be freed whether or not this succeeds.
FRESULT cluster_map_make(struct cluster_map *map, const char *path);

// The run that holds this cluster of the file.
const struct cluster_run *cluster_map_find(const struct cluster_map *map, DWORD cluster);

#endif
