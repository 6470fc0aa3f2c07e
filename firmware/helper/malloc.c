// The C library's calls, on the memory that the linker leaves between the variables and the stack.
#include <stdalign.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "firmware/helper/heap.h"

extern char heap_first[] __asm__("__heap_start");
extern char stack_top[] __asm__("__stack"), stack_size[] __asm__("__stack_size");

static struct heap *the_heap(void)
{
    static struct heap heap;
    static bool is_started;
    if (!is_started) {
        char *aligned = heap_first + -(uintptr_t)heap_first % alignof(max_align_t);
        uintptr_t end = (uintptr_t)stack_top - (uintptr_t)stack_size;
        heap_start(&heap, aligned, end - (uintptr_t)aligned);
        is_started = true;
    }
    return &heap;
}

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
void *malloc(size_t size)
{
    return heap_take(the_heap(), size);
}

void *calloc(size_t count, size_t size)
{
    void *memory = __builtin_mul_overflow(count, size, &size) ? NULL : heap_take(the_heap(), size);
    return memory ? memset(memory, 0, size) : NULL;
}

void *realloc(void *memory, size_t size)
{
    return heap_resize(the_heap(), memory, size);
}

void free(void *memory)
{
    heap_give_back(the_heap(), memory);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
