// The public single-step vectors, and the cpu-vectors command on files of our own.
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/cpu/opcodes.h"
#include "tests/support/process.h"

#define CPU_VECTORS "build/bin/cpu-vectors"
#define LONG(value) WORD(value), WORD((value) >> 16)

// LDA #$80 at $1234, with bank 1 in MPR0.
#define STATE(a, p, pc)                                                                            \
    LONG(33), a, 0, 0, 0, p, WORD(pc), 1, 0, 0, 0, 0, 0, 0, 0, LONG(2), LONG(0x3234), 0xA9,        \
        LONG(0x3235), 0x80
#define READ_CYCLE(address, data) LONG((unsigned)(data) << 24 | (address) << 3 | 1)

static const uint8_t case_body[] = {
    LONG(0xA9), STATE(0, 0x00, 0x1234),   STATE(0x80, 0x80, 0x1236), LONG(2),
    LONG(2),    READ_CYCLE(0x3234, 0xA9), READ_CYCLE(0x3235, 0x80),
};

enum {
    CASE_AT = 4,
    NAME_AT = 8,
    BODY_AT = 58,
    BEFORE_AT = BODY_AT + 4,
    AFTER_AT = BEFORE_AT + 33,
    CYCLES_AT = AFTER_AT + 33,
    FILE_SIZE = BODY_AT + sizeof case_body,
};

static uint8_t *good_file(void)
{
    uint8_t *file = test_allocate(FILE_SIZE + 1);
    memcpy(file, CODE(LONG(1), LONG(FILE_SIZE - CASE_AT), 'l', 'd', 'a'));
    memcpy(file + BODY_AT, case_body, sizeof case_body);
    return file;
}

static struct outcome run_on(const uint8_t *file, size_t size)
{
    write_file(scratch_path("a9.json.bin"), file, size);
    return RUN(CPU_VECTORS, scratch_path("."));
}

static struct outcome run_with_change(size_t at, uint8_t value)
{
    uint8_t *file = good_file();
    file[at] = value;
    return run_on(file, FILE_SIZE);
}

TEST(all_public_vectors_pass_bus_cycle_by_bus_cycle)
{
    if (access("build/cpu-vectors/unpacked", F_OK) != 0)
        test_skip("the vectors are not in ../shared/cpu-vectors");
    struct outcome outcome = MUST_RUN(CPU_VECTORS, "build/cpu-vectors");
    assert_string_equal((char *)outcome.out.data, "125500 passed, 0 failed\n");
}

TEST(a_true_case_passes)
{
    struct outcome outcome = run_on(good_file(), FILE_SIZE);
    assert_int_equal(outcome.status, 0);
    assert_string_equal((char *)outcome.out.data, "1 passed, 0 failed\n");
}

TEST(a_false_case_fails_with_its_first_difference)
{
    static const struct {
        size_t at;
        uint8_t value;
        const char *message;
    } changes[] = {
        {AFTER_AT + 4, 0x81, "lda: A is $80, expected $81"},
        {AFTER_AT + 8, 0x82, "P is $80, expected $82"},
        {AFTER_AT + 9, 0x37, "PC is $1236, expected $1237"},
        {AFTER_AT + 18, 0x07, "MPR7 is $00, expected $07"},
        {AFTER_AT + 32, 0x7F, "memory at $003235 is $80, expected $7F"},
        {CYCLES_AT, 3, "took 2 cycles, expected 3"},
        {CYCLES_AT + 12, 0xA8, "cycle 1 is read $80 at $003235, expected idle"},
        {CYCLES_AT + 12, 0xAA, "expected write $80 at $003235"},
        {CYCLES_AT + 12, 0xB1, "expected read $80 at $003236"},
        {CYCLES_AT + 15, 0x00, "expected read $00 at $003235"},
    };
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        struct outcome outcome = run_with_change(changes[i].at, changes[i].value);
        assert_int_equal(outcome.status, 1);
        assert_contains(outcome.errors, changes[i].message);
        assert_string_equal((char *)outcome.out.data, "0 passed, 1 failed\n");
    }
}

TEST(a_file_cut_anywhere_is_refused)
{
    for (size_t size = 0; size < FILE_SIZE; size += 3)
        assert_refused(run_on(good_file(), size), "the file is truncated");
}

TEST(a_malformed_file_is_refused_with_the_cause)
{
    assert_refused(run_on(good_file(), FILE_SIZE + 1), "data follows the last case");
    assert_refused(run_with_change(0, 0), "no cases");
    assert_refused(run_with_change(0, 2), "a9.json.bin: case 2 of 2: the file is truncated");
    assert_refused(run_with_change(CASE_AT, 1), "its size does not match");
    assert_refused(run_with_change(BEFORE_AT, 1), "a state's size does not match");
    assert_refused(run_with_change(BEFORE_AT + 22, 0xFF), "truncated");
    assert_refused(run_with_change(BEFORE_AT + 25, 0x20), "beyond 2 MB");
    assert_refused(run_with_change(CYCLES_AT, 1), "more cycles than it has");
}

TEST(a_folder_without_vectors_is_refused)
{
    assert_refused(RUN(CPU_VECTORS, scratch_path("absent")), "No such file");
    assert_refused(RUN(CPU_VECTORS, scratch_path(".")), "no *.json.bin file");
    assert_int_equal(mkdir(scratch_path("00.json.bin"), 0700), 0);
    assert_refused(RUN(CPU_VECTORS, scratch_path(".")), "not a regular file");
    assert_refused(RUN(CPU_VECTORS), "DIR");
}
