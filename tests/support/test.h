// What every test includes: cmocka's assertions, TEST, files and seeded random numbers.
#ifndef RONDO_TEST_H
#define RONDO_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

// Defines a case. Each runs in a process of its own, from the project's top folder.
#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        test_register(#name, name);                                                                \
    }                                                                                              \
    static void name(void)

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

void test_register(const char *name, void (*body)(void));

// Ends the case as skipped.
_Noreturn void test_skip(const char *reason);

// Memory from the functions below lasts as long as the case; don't free it.
void *test_allocate(size_t size);
char *format_text(const char *format, ...) __attribute__((format(printf, 1, 2)));

// A path in the case's own empty folder, which is kept if the case fails.
char *scratch_path(const char *name);

struct bytes {
    uint8_t *data; // followed by a zero, so that text can be used as a string
    size_t size;
};

struct bytes read_file(const char *path);
void write_file(const char *path, const void *data, size_t size);

// Writes the text to a scratch file and returns its path.
char *write_scratch_text(const char *name, const char *text);

void assert_contains(const char *text, const char *part);

// The same numbers on every run; the seed is 1 unless set.
void random_seed(uint64_t seed);
uint32_t random_bits(void);
uint32_t random_below(uint32_t limit);
void random_fill(void *data, size_t size);

#endif
