#include "tests/system/runs.h"

#include <stdlib.h>
#include <string.h>

const char *dump_to(const char *memory, const char *name)
{
    return format_text("%s=%s", memory, scratch_path(name));
}

struct bytes scratch_file(const char *name)
{
    return read_file(scratch_path(name));
}

void assert_same_files(const char *name, const char *other_name)
{
    struct bytes one = scratch_file(name), other = scratch_file(other_name);
    if (!one.size || one.size != other.size || memcmp(one.data, other.data, one.size) != 0)
        fail_msg("%s and %s differ", name, other_name);
}

int64_t statistic(struct outcome outcome, const char *name)
{
    const char *line = strstr((char *)outcome.out.data, format_text("%s ", name));
    assert_non_null(line);
    return strtoll(line + strlen(name), NULL, 10);
}

struct reading_disc make_reading_disc(const char *name)
{
    enum { RECORDS = 8, RECORD_BYTES = 2048 };
    static const uint8_t program[] = {
        0x64, 0xFC,    0x64, 0xFD,       // stz _cl, stz _ch
        0xA9, 0x0A,    0x85, 0xFE,       // _dl = record 10
        0xA9, RECORDS, 0x85, 0xF8,       // _al
        0xA9, 0x81,    0x85, 0xFA,       // _bl = the bank
        0xA9, 0x03,    0x85, 0xFF,       // _dh = through MPR3
        0xA9, 0x01,    0x8D, 0x00, 0x30, // $3000 = 1
        0x20, 0x09,    0xE0,             // jsr CD_READ
        0x20, 0x63,    0xE0,             // jsr EX_JOYSNS
        0xA9, 0x02,    0x8D, 0x00, 0x30, // $3000 = 2
        0xAD, 0x28,    0x22, 0xF0, 0xFE, // lda joy, beq *
        0x4C, 0x01,    0xE0,             // jmp $E001
    };
    struct reading_disc disc = {scratch_path(format_text("%s.cue", name)),
                                {test_allocate(RECORDS * RECORD_BYTES), RECORDS * RECORD_BYTES}};
    random_fill(disc.data.data, disc.data.size);
    write_file(scratch_path("program"), program, sizeof program);
    write_file(scratch_path("data"), disc.data.data, disc.data.size);
    MUST_RUN(RONDO, "mkdisc", disc.sheet, "--program", scratch_path("program"), "--data",
             format_text("%s@10", scratch_path("data")));
    return disc;
}
