// Recent blocks of the file system. FatFs keeps only one, and reads a folder from its start for
// each of a disc's files.
#ifndef RONDO_BLOCK_CACHE_H
#define RONDO_BLOCK_CACHE_H

#include <stdint.h>

// NULL if the block is not there. It lasts until the cache next changes.
const uint8_t *block_cache_get(uint32_t number);
void block_cache_put(uint32_t number, const uint8_t *data);
void block_cache_forget(uint32_t number);
void block_cache_forget_all(void);

// Differs after each call that forgets, and so after each write or mount.
uint32_t block_cache_changes(void);

#endif
