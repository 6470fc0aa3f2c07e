#include "sim/debug/fst_buffer.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "sim/cli.h"

enum { ZLIB_STREAM = MAX_WBITS, GZIP_STREAM = MAX_WBITS + 16, MEMORY_LEVEL = 8, TOO_SHORT = 32 };

static void reserve(struct fst_buffer *buffer, size_t size)
{
    if (buffer->data && buffer->size + size <= buffer->capacity)
        return;
    buffer->capacity = 2 * (buffer->size + size) + 1;
    uint8_t *grown = realloc(buffer->data, buffer->capacity);
    if (!grown)
        fail("out of memory");
    buffer->data = grown;
}

void fst_put(struct fst_buffer *buffer, const void *bytes, size_t size)
{
    reserve(buffer, size);
    memcpy(buffer->data + buffer->size, bytes, size);
    buffer->size += size;
}

void fst_put_byte(struct fst_buffer *buffer, uint8_t byte)
{
    fst_put(buffer, &byte, 1);
}

void fst_put_long(struct fst_buffer *buffer, uint64_t value)
{
    for (int shift = 56; shift >= 0; shift -= 8)
        fst_put_byte(buffer, value >> shift);
}

void fst_put_number(struct fst_buffer *buffer, uint64_t value)
{
    for (; value > 0x7F; value >>= 7)
        fst_put_byte(buffer, value | 0x80);
    fst_put_byte(buffer, value);
}

void fst_move(struct fst_buffer *buffer, struct fst_buffer *from)
{
    fst_put(buffer, from->data, from->size);
    free(from->data);
}

static struct fst_buffer deflate_as(int kind, const struct fst_buffer *plain)
{
    struct fst_buffer packed = {0};
    z_stream stream = {.next_in = plain->data, .avail_in = plain->size};
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, kind, MEMORY_LEVEL, Z_DEFAULT_STRATEGY))
        fail("out of memory");
    reserve(&packed, deflateBound(&stream, plain->size));
    stream.next_out = packed.data;
    stream.avail_out = packed.capacity;
    deflate(&stream, Z_FINISH);
    packed.size = stream.total_out;
    deflateEnd(&stream);
    return packed;
}

struct fst_buffer fst_pack(const struct fst_buffer *plain)
{
    struct fst_buffer packed = {0};
    if (plain->size > TOO_SHORT)
        packed = deflate_as(ZLIB_STREAM, plain);
    if (!packed.size || packed.size >= plain->size) {
        packed.size = 0;
        fst_put(&packed, plain->data, plain->size);
    }
    return packed;
}

struct fst_buffer fst_gzip(const struct fst_buffer *plain)
{
    return deflate_as(GZIP_STREAM, plain);
}
