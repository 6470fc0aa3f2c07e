// A first-fit allocator. Unlike the C library's, it does not clear what it hands out, which took
// a tenth of the time to open a CHD.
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
