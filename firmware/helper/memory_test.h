#ifndef RONDO_MEMORY_TEST_H
#define RONDO_MEMORY_TEST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Tries both values of every bit, and leaves rubbish behind. Returns NULL, or a description of the
// first fault that lasts until the next call.
const char *memory_test(volatile uint32_t *words, size_t count);

#endif
