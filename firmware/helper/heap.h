// A first-fit allocator. Unlike the C library's, it does not clear what it hands out: here every
// store goes out to SDRAM, and a CHD's table of hunks is half a megabyte.
#ifndef RONDO_HEAP_H
#define RONDO_HEAP_H

#include <stddef.h>

struct heap {
    struct heap_block *free; // in order of address, no two touching
};

// The memory is aligned for any type.
void heap_start(struct heap *heap, void *memory, size_t size);

// As malloc, free and realloc.
void *heap_take(struct heap *heap, size_t size);
void heap_give_back(struct heap *heap, void *memory);
void *heap_resize(struct heap *heap, void *memory, size_t size);

#endif
