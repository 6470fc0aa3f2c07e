#include "sim/cpu_vectors/vector_file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "sim/cli.h"

enum { PACKED_BYTE_SIZE = 5, PACKED_CYCLE_SIZE = 4, CYCLE_READS = 1, CYCLE_WRITES = 2 };

static uint32_t little_endian(const uint8_t *bytes, unsigned size)
{
    uint32_t value = 0;
    while (size--)
        value = value << 8 | bytes[size];
    return value;
}

static _Noreturn void malformed(const struct vector_file *file, const char *cause)
{
    fail("%s: case %u of %u: %s", file->path, file->taken, file->count, cause);
}

static const uint8_t *take(struct vector_file *file, uint64_t size)
{
    if (size > file->size - file->at)
        malformed(file, "the file is truncated");
    file->at += size;
    return file->data + file->at - size;
}

static uint32_t take_number(struct vector_file *file, unsigned size)
{
    return little_endian(take(file, size), size);
}

static void take_state(struct vector_file *file, struct vector_state *state)
{
    size_t start = file->at;
    uint32_t size = take_number(file, 4);
    state->a = take_number(file, 1);
    state->x = take_number(file, 1);
    state->y = take_number(file, 1);
    state->s = take_number(file, 1);
    state->p = take_number(file, 1);
    state->pc = take_number(file, 2);
    memcpy(state->mpr, take(file, sizeof state->mpr), sizeof state->mpr);
    state->byte_count = take_number(file, 4);
    state->packed_bytes = take(file, (uint64_t)state->byte_count * PACKED_BYTE_SIZE);
    if (file->at - start != size)
        malformed(file, "a state's size does not match its contents");
    for (uint32_t i = 0; i < state->byte_count; i++) {
        if (vector_byte(state, i).address >= VECTOR_MEMORY_BYTES)
            malformed(file, "an address lies beyond 2 MB");
    }
}

struct vector_file vector_file_open(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        fail("%s: %s", path, strerror(errno));
    if (!S_ISREG(status.st_mode))
        fail("%s: not a regular file", path);
    if (status.st_size < 4)
        fail("%s: the file is truncated: it has no count of cases", path);

    struct vector_file file = {.path = path, .size = status.st_size};
    file.data = allocate(file.size);
    FILE *stream = fopen(path, "rb");
    if (!stream)
        fail("%s: %s", path, strerror(errno));
    if (fread(file.data, 1, file.size, stream) != file.size)
        fail("%s: cannot be read to its end", path);
    fclose(stream);

    file.count = take_number(&file, 4);
    if (file.count == 0)
        fail("%s: the file holds no cases", path);
    return file;
}

bool vector_file_next(struct vector_file *file, struct vector *vector)
{
    if (file->taken == file->count) {
        if (file->at != file->size)
            malformed(file, "data follows the last case");
        return false;
    }
    file->taken++;

    size_t start = file->at;
    uint32_t size = take_number(file, 4);
    memcpy(vector->name, take(file, VECTOR_NAME_BYTES), VECTOR_NAME_BYTES);
    size_t length = VECTOR_NAME_BYTES;
    while (length > 0 && vector->name[length - 1] == ' ')
        length--;
    vector->name[length] = '\0';
    take(file, 4); // the opcode, which is in the memory too
    take_state(file, &vector->before);
    take_state(file, &vector->after);
    vector->total_cycles = take_number(file, 4);
    vector->recorded_cycles = take_number(file, 4);
    vector->packed_cycles = take(file, (uint64_t)vector->recorded_cycles * PACKED_CYCLE_SIZE);
    if (file->at - start != size)
        malformed(file, "its size does not match its contents");
    if (vector->recorded_cycles > vector->total_cycles)
        malformed(file, "it records more cycles than it has");
    return true;
}

void vector_file_close(struct vector_file *file)
{
    free(file->data);
}

struct vector_byte vector_byte(const struct vector_state *state, uint32_t index)
{
    const uint8_t *packed = state->packed_bytes + (size_t)index * PACKED_BYTE_SIZE;
    return (struct vector_byte){.address = little_endian(packed, 4), .value = packed[4]};
}

struct vector_cycle vector_cycle(const struct vector *vector, uint32_t index)
{
    uint32_t packed = little_endian(vector->packed_cycles + (size_t)index * PACKED_CYCLE_SIZE, 4);
    return (struct vector_cycle){
        .read = packed & CYCLE_READS,
        .write = packed & CYCLE_WRITES,
        .address = packed >> 3 & (VECTOR_MEMORY_BYTES - 1),
        .data = packed >> 24,
    };
}
