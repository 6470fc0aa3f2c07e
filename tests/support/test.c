#include "tests/support/test.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_CASES = 512, SKIPPED_STATUS = 77 };

static struct {
    const char *name;
    void (*body)(void);
} cases[MAX_CASES];
static int case_count;
static void (*chosen_body)(void);
static const char *scratch_folder;
static uint64_t random_state = 1;

// Chained, so that LeakSanitizer sees the blocks as in use.
static struct block {
    struct block *next;
    max_align_t data[];
} * blocks;

void test_register(const char *name, void (*body)(void))
{
    if (case_count == MAX_CASES)
        abort();
    cases[case_count].name = name;
    cases[case_count++].body = body;
}

void test_skip(const char *reason)
{
    puts(reason);
    exit(SKIPPED_STATUS);
}

void *test_allocate(size_t size)
{
    struct block *block = calloc(1, sizeof *block + size);
    if (!block)
        abort();
    block->next = blocks;
    blocks = block;
    return block->data;
}

char *format_text(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t size = vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);

    char *text = test_allocate(size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

char *scratch_path(const char *name)
{
    return format_text("%s/%s", scratch_folder, name);
}

static FILE *open_file(const char *path, const char *mode)
{
    FILE *file = fopen(path, mode);
    if (!file)
        fail_msg("%s: %s", path, strerror(errno));
    return file;
}

struct bytes read_file(const char *path)
{
    FILE *file = open_file(path, "rb");
    fseek(file, 0, SEEK_END);
    size_t size = ftell(file);
    rewind(file);
    uint8_t *data = test_allocate(size + 1);
    assert_int_equal(fread(data, 1, size, file), size);
    fclose(file);
    return (struct bytes){data, size};
}

void write_file(const char *path, const void *data, size_t size)
{
    FILE *file = open_file(path, "wb");
    assert_int_equal(fwrite(data, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
}

char *write_scratch_text(const char *name, const char *text)
{
    char *path = scratch_path(name);
    write_file(path, text, strlen(text));
    return path;
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("\"%s\" is not in \"%s\"", part, text);
}

void random_seed(uint64_t seed)
{
    random_state = seed;
}

// SplitMix64, whose neighbouring seeds give unrelated sequences.
uint32_t random_bits(void)
{
    uint64_t mixed = random_state += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EBU;
    return mixed >> 32;
}

uint32_t random_below(uint32_t limit)
{
    return (uint64_t)random_bits() * limit >> 32;
}

void random_fill(void *data, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)data)[i] = random_bits();
}

static void run_chosen(void **state)
{
    (void)state;
    chosen_body();
}

int main(int count, char **words)
{
    bool listing = count == 2 && !strcmp(words[1], "--list");
    for (int i = 0; i < case_count; i++) {
        if (listing)
            puts(cases[i].name);
        if (count == 3 && !strcmp(words[1], cases[i].name)) {
            chosen_body = cases[i].body;
            scratch_folder = words[2];
            const struct CMUnitTest tests[] = {{.name = cases[i].name, .test_func = run_chosen}};
            return cmocka_run_group_tests(tests, NULL, NULL) != 0;
        }
    }
    if (!listing)
        fprintf(stderr, "usage: %s --list | CASE SCRATCH_FOLDER\n", words[0]);
    return listing ? 0 : 2;
}
