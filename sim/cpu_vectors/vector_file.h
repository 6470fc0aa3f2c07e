// Reads one file of the SingleStepTests HuC6280 vectors, in their binary form.
#ifndef RONDO_VECTOR_FILE_H
#define RONDO_VECTOR_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { VECTOR_NAME_BYTES = 50, VECTOR_MEMORY_BYTES = 1 << 21 };

struct vector_byte {
    uint32_t address;
    uint8_t value;
};

struct vector_state {
    uint8_t a, x, y, s, p;
    uint16_t pc;
    uint8_t mpr[8];
    uint32_t byte_count;
    const uint8_t *packed_bytes;
};

struct vector_cycle {
    bool read, write; // neither in an idle cycle, where the rest means nothing
    uint32_t address;
    uint8_t data;
};

struct vector {
    char name[VECTOR_NAME_BYTES + 1];
    struct vector_state before, after;
    uint32_t total_cycles;
    uint32_t recorded_cycles; // the first so many
    const uint8_t *packed_cycles;
};

struct vector_file {
    const char *path;
    uint8_t *data;
    size_t size, at;
    uint32_t count, taken;
};

// These end the program with a message if the file cannot be read or is malformed.
struct vector_file vector_file_open(const char *path);
bool vector_file_next(struct vector_file *file, struct vector *vector);
void vector_file_close(struct vector_file *file);

// A vector lasts as long as its file is open.
struct vector_byte vector_byte(const struct vector_state *state, uint32_t index);
struct vector_cycle vector_cycle(const struct vector *vector, uint32_t index);

#endif
