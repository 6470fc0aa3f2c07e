#include "firmware/helper/storage/block_cache.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/helper/hbios/dio.h"

enum { PLACES = 256 };

static struct block {
    uint32_t number;
    uint8_t data[DIO_BLOCK_BYTES];
} * blocks[PLACES];

static uint32_t changes;

const uint8_t *block_cache_get(uint32_t number)
{
    const struct block *block = blocks[number % PLACES];
    return block && block->number == number ? block->data : NULL;
}

void block_cache_put(uint32_t number, const uint8_t *data)
{
    struct block **place = &blocks[number % PLACES];
    if (!*place)
        *place = malloc(sizeof **place);
    if (*place) {
        (*place)->number = number;
        memcpy((*place)->data, data, DIO_BLOCK_BYTES);
    }
}

void block_cache_forget(uint32_t number)
{
    changes++;
    free(blocks[number % PLACES]);
    blocks[number % PLACES] = NULL;
}

void block_cache_forget_all(void)
{
    changes++;
    for (uint32_t place = 0; place < PLACES; place++)
        if (blocks[place])
            block_cache_forget(place);
}

uint32_t block_cache_changes(void)
{
    return changes;
}
