// The firmware's allocator.
#include <stdalign.h>
#include <string.h>

#include "firmware/helper/heap.h"
#include "tests/support/test.h"

enum { HEAP_BYTES = 1 << 16, HEADER_BYTES = alignof(max_align_t) };

static alignas(max_align_t) uint8_t memory[HEAP_BYTES];
static struct heap heap;

static void assert_filled(const uint8_t *bytes, size_t size, uint8_t value)
{
    for (size_t i = 0; i < size; i++)
        assert_int_equal(bytes[i], value);
}

TEST(pieces_keep_their_contents_and_join_up_again)
{
    struct {
        uint8_t *bytes;
        size_t size;
    } pieces[64] = {0};
    int refusals = 0;
    heap_start(&heap, memory, sizeof memory);
    for (int step = 0; step < 20000; step++) {
        uint8_t number = random_below(COUNT_OF(pieces));
        size_t size = random_below(random_below(2) ? 40 : 6000), kept = pieces[number].size;
        assert_filled(pieces[number].bytes, kept, number);
        if (random_below(2)) {
            heap_give_back(&heap, pieces[number].bytes);
            pieces[number].bytes = NULL;
            pieces[number].size = kept = 0;
        }
        uint8_t *bytes = heap_resize(&heap, pieces[number].bytes, size);
        refusals += !bytes;
        if (!bytes)
            continue;
        assert_true(bytes >= memory && bytes + size <= memory + sizeof memory);
        assert_int_equal((uintptr_t)bytes % alignof(max_align_t), 0);
        assert_filled(bytes, kept < size ? kept : size, number);
        pieces[number].bytes = memset(bytes, number, size);
        pieces[number].size = size;
    }
    assert_true(refusals > 0);
    for (size_t i = 0; i < COUNT_OF(pieces); i++)
        heap_give_back(&heap, pieces[i].bytes);
    assert_non_null(heap_take(&heap, HEAP_BYTES - HEADER_BYTES));
}

TEST(too_much_is_refused_however_large)
{
    heap_start(&heap, memory, sizeof memory);
    assert_null(heap_take(&heap, HEAP_BYTES - HEADER_BYTES + 1));
    assert_null(heap_take(&heap, SIZE_MAX));
}
