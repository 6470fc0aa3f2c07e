// `rondo mkdisc`. The boot record's fields are those of the CD-ROM BIOS manual's IPL block.
#include <string.h>
#include <unistd.h>

#include "firmware/disc/raw_sector.h"
#include "tests/disc/sample.h"

#define CUE scratch_path("out.cue")
#define MKDISC(...) RUN(RONDO, "mkdisc", CUE, __VA_ARGS__)

static char *random_file(const char *name, size_t size)
{
    uint8_t *bytes = test_allocate(size);
    random_fill(bytes, size);
    return append_bytes(name, bytes, size);
}

static const uint8_t *sectors(int lba, int count)
{
    return MUST_RUN(RONDO, "read", CUE, format_text("%d", lba), format_text("%d", count)).out.data;
}

static void assert_holds(int lba, const char *path)
{
    struct bytes file = read_file(path);
    assert_memory_equal(sectors(lba, 1 + file.size / DISC_DATA_BYTES), file.data, file.size);
}

TEST(the_boot_record_describes_the_program)
{
    char *program = random_file("program", 5000);
    assert_int_equal(MKDISC("--program", program, "--load", "6000", "--entry", "6123", "--mpr",
                            "7,6,5,4,3", "--name", "A GAME")
                         .status,
                     0);
    const uint8_t *record = sectors(1, 1);
    assert_memory_equal(record, "\0\0\2\3\x00\x60\x23\x61\7\6\5\4\3", 13);
    assert_string_equal(record + 0x20, "PC Engine CD-ROM SYSTEM");
    assert_string_equal(record + 0x6A, "A GAME");
    assert_holds(2, program);
    MUST_RUN(RONDO, "info", CUE);
}

TEST(boot_code_lies_in_the_record_and_nothing_is_loaded)
{
    char *code = random_file("code", 100);
    assert_int_equal(MKDISC("--boot-code", code).status, 0);
    const uint8_t *record = sectors(1, 1);
    assert_int_equal(record[3], 0);
    assert_memory_equal(record + (record[6] | record[7] << 8), read_file(code).data, 100);
}

TEST(data_files_follow_each_other_or_lie_where_they_are_put)
{
    char *files[] = {random_file("a", 2049), random_file("b", 10), random_file("c@1", 3000),
                     random_file("d", 1)};
    assert_int_equal(MKDISC("--program", random_file("program", 1), "--data", files[0], "--data",
                            format_text("%s@700", files[1]), "--data", files[2], "--data",
                            format_text("%s@5", files[3]))
                         .status,
                     0);
    assert_holds(3, files[0]);
    assert_holds(700, files[1]);
    assert_holds(701, files[2]);
    assert_holds(5, files[3]);
}

TEST(audio_tracks_follow_a_gap_of_two_seconds)
{
    char *first = write_wav("a.wav", 0, 30, 0);
    char *second = make_flac("b.flac", write_wav("b.wav", 91, 117, SAMPLE_SILENT_TAIL), NULL);
    assert_int_equal(
        MKDISC("--program", random_file("program", 1), "--audio", first, "--audio", second).status,
        0);
    const struct disc_toc *toc = disc_toc(must_open(CUE));
    assert_int_equal(toc->track_count, 3);
    assert_int_equal(toc->tracks[1].lba - toc->tracks[0].end_lba, 150);
    append_sectors("sound", 0, 30, RAW);
    struct bytes sound = read_file(append_sectors("sound", 91, 117, RAW));
    assert_int_equal(toc->leadout - toc->tracks[1].lba, 56);
    assert_memory_equal(sectors(toc->tracks[1].lba, 56), sound.data, sound.size);
}

// ECMA-130's EDC divides the sector's first 2068 bytes, lowest bit first, without a remainder.
static uint32_t edc_remainder(const uint8_t *sector)
{
    const uint64_t first_factor = 0x18005;  // x^16 + x^15 + x^2 + 1
    const uint64_t second_factor = 0x10007; // x^16 + x^2 + x + 1
    uint64_t divisor = 0;
    for (int bit = 0; bit <= 16; bit++)
        divisor ^= (first_factor >> bit & 1) * second_factor << bit;
    uint64_t remainder = 0;
    for (int bit = 0; bit < 2068 * 8; bit++) {
        remainder = remainder << 1 | (sector[bit / 8] >> bit % 8 & 1);
        remainder ^= (remainder >> 32) * divisor;
    }
    return remainder;
}

// chdman drops the 276 bytes of parity only if they are right, and those of noise do not compress.
TEST(raw_sectors_have_their_address_edc_and_parity)
{
    enum { RECORDS = 80 };
    assert_int_equal(MKDISC("--program", random_file("program", 1), "--data",
                            random_file("noise", RECORDS * DISC_DATA_BYTES))
                         .status,
                     0);
    struct bytes bin = read_file(scratch_path("out.bin"));
    const uint8_t *sector = bin.data + 80 * RAW_SECTOR_BYTES;
    assert_memory_equal(sector, "\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\x00\x03\x05\1", 16);
    assert_int_equal(edc_remainder(sector), 0);
    write_file(scratch_path("out.bin"), bin.data, RECORDS * RAW_SECTOR_BYTES);
    struct bytes chd = read_file(make_chd("out.chd", CUE, WORDS("-c", "cdzl")));
    assert_in_range(chd.size, (RECORDS - 3) * DISC_DATA_BYTES, RECORDS * (DISC_DATA_BYTES + 30));
}

TEST(a_bad_request_is_refused_and_leaves_the_earlier_disc)
{
    char *program = random_file("program", 5000);
    assert_int_equal(MKDISC("--program", program).status, 0);
    assert_refused(MKDISC("--name", "x"), "needs --program or --boot-code");
    assert_refused(MKDISC("--program", scratch_path("absent")), "absent: no such file");
    assert_refused(MKDISC("--program", program, "--load", "D000"), "do not fit");
    assert_refused(MKDISC("--program", program, "--mpr", "0,1,2"), "not five banks");
    assert_refused(MKDISC("--boot-code", program), "has room for 1904 bytes");
    assert_refused(MKDISC("--program", program, "--data", format_text("%s@4", program)),
                   "record 4 is taken");
    assert_refused(MKDISC("--program", program, "--audio", program), "not a WAV or FLAC file");
    assert_refused(MKDISC("--program", program, "--data", scratch_path("out.bin")),
                   "would be written over this input");
    assert_holds(2, program);
    assert_null(strstr((char *)MUST_RUN("ls", "-a", scratch_path("")).out.data, ".rondo-"));
}

TEST(only_a_disc_that_mkdisc_made_is_replaced)
{
    char *program = random_file("program", 10);
    write_scratch_text("out.bin", "the only copy of a game, and longer than the mark's place");
    assert_refused(MKDISC("--program", program), "out.bin: it exists and mkdisc did not write it");
    unlink(scratch_path("out.bin"));
    assert_int_equal(MKDISC("--program", program).status, 0);
    assert_int_equal(MKDISC("--program", random_file("program", 3000)).status, 0);
    assert_holds(2, program);
}
