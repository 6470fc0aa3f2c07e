#include "firmware/helper/heap.h"

#include <stdalign.h>
#include <string.h>

// Precedes each piece of memory, and is the unit of sizes.
struct heap_block {
    alignas(max_align_t) size_t units; // with this one
    struct heap_block *next;           // if it is free
};

void heap_start(struct heap *heap, void *memory, size_t size)
{
    heap->free = memory;
    *heap->free = (struct heap_block){size / sizeof(struct heap_block), NULL};
}

void *heap_take(struct heap *heap, size_t size)
{
    size_t units = 1 + size / sizeof(struct heap_block) + (size % sizeof(struct heap_block) != 0);
    struct heap_block **link = &heap->free;
    while (*link && (*link)->units < units)
        link = &(*link)->next;
    struct heap_block *block = *link;
    if (!block)
        return NULL;
    *link = block->next;
    if (block->units > units) {
        block[units] = (struct heap_block){block->units - units, block->next};
        *link = block + units;
    }
    block->units = units;
    return block + 1;
}

static void join_next(struct heap_block *block)
{
    if (block + block->units == block->next)
        *block = (struct heap_block){block->units + block->next->units, block->next->next};
}

void heap_give_back(struct heap *heap, void *memory)
{
    if (!memory)
        return;
    struct heap_block *block = (struct heap_block *)memory - 1, *before = NULL;
    struct heap_block **link = &heap->free;
    for (; *link && *link < block; link = &before->next)
        before = *link;
    block->next = *link;
    *link = block;
    join_next(block);
    if (before)
        join_next(before);
}

void *heap_resize(struct heap *heap, void *memory, size_t size)
{
    if (!memory)
        return heap_take(heap, size);
    size_t room = (((struct heap_block *)memory - 1)->units - 1) * sizeof(struct heap_block);
    if (size <= room)
        return memory;
    void *larger = heap_take(heap, size);
    if (larger) {
        memcpy(larger, memory, room);
        heap_give_back(heap, memory);
    }
    return larger;
}
