// Growing byte strings, with the FST format's ways of writing numbers and of packing.
#ifndef RONDO_FST_BUFFER_H
#define RONDO_FST_BUFFER_H

#include <stddef.h>
#include <stdint.h>

struct fst_buffer {
    uint8_t *data;
    size_t size, capacity;
};

void fst_put(struct fst_buffer *buffer, const void *bytes, size_t size);
void fst_put_byte(struct fst_buffer *buffer, uint8_t byte);
void fst_put_long(struct fst_buffer *buffer, uint64_t value);   // eight bytes, big-endian
void fst_put_number(struct fst_buffer *buffer, uint64_t value); // seven bits a byte, low first

// Appends `from` and frees it.
void fst_move(struct fst_buffer *buffer, struct fst_buffer *from);

// A new buffer: a zlib stream if that is shorter, or else a copy.
struct fst_buffer fst_pack(const struct fst_buffer *plain);
struct fst_buffer fst_gzip(const struct fst_buffer *plain);

#endif
