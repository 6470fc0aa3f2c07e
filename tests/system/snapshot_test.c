#include <string.h>
#include <sys/stat.h>

#include "tests/system/runs.h"

// A snapshot is all of the simulation, so equal files mean equal runs.
TEST(a_run_resumed_in_the_middle_of_a_read_equals_an_unbroken_one)
{
    struct reading_disc disc = make_reading_disc("disc");
    struct outcome whole = MUST_PLAY(disc.sheet, "--drive", "fast", "--frames", "99", "--until",
                                     "3000=02", "--snapshot", scratch_path("unbroken"), "--stats");

    MUST_PLAY(disc.sheet, "--drive", "fast", "--frames",
              format_text("%d", (int)statistic(whole, "frames") - 3), "--snapshot",
              scratch_path("middle"), "--dump", dump_to("cdram", "part"));
    const uint8_t *part = scratch_file("part").data + READ_OFFSET_IN_CD_RAM;
    assert_memory_equal(part, disc.data.data, 2048);
    assert_true(memcmp(part, disc.data.data, disc.data.size) != 0);

    MUST_PLAY(disc.sheet, "--resume", scratch_path("middle"), "--frames", "99", "--until",
              "3000=02", "--snapshot", scratch_path("resumed"), "--dump", dump_to("cdram", "all"));
    assert_memory_equal(scratch_file("all").data + READ_OFFSET_IN_CD_RAM, disc.data.data,
                        disc.data.size);
    assert_same_files("unbroken", "resumed");
}

static const char *take_snapshot(void)
{
    const char *path = scratch_path("snapshot");
    MUST_PLAY(PROBE_CARD, "--frames", "2", "--snapshot", path);
    return path;
}

TEST(another_builds_snapshot_is_refused)
{
    const char *other = scratch_path("rondo");
    struct bytes program = read_file(RONDO);
    write_file(other, program.data, program.size + 1);
    chmod(other, 0755);
    assert_refused(RUN(other, "run", PROBE_CARD, "--headless", "--resume", take_snapshot()),
                   "another build");
}

TEST(a_damaged_snapshot_is_refused)
{
    const char *path = take_snapshot();
    struct bytes good = read_file(path);
    for (int i = 0; i < 64; i++) {
        size_t at = i < 48 ? (size_t)i : random_below(good.size);
        good.data[at] ^= 0x10;
        write_file(path, good.data, good.size);
        good.data[at] ^= 0x10;
        assert_refused(HEADLESS(PROBE_CARD, "--resume", path, "--frames", "3"), "snapshot");
    }
    write_file(path, good.data, good.size / 2);
    assert_refused(HEADLESS(PROBE_CARD, "--resume", path), "cut short");
    assert_refused(HEADLESS(PROBE_CARD, "--resume", "Makefile"), "not a snapshot");
}

TEST(a_snapshot_needs_its_own_image_settings_and_a_later_frame)
{
    const char *path = take_snapshot(), *patched = scratch_path("probe.pce");
    struct bytes card = read_file(PROBE_CARD);
    card.data[0x1000] ^= 1;
    write_file(patched, card.data, card.size);
    assert_refused(HEADLESS(patched, "--resume", path, "--frames", "3"), "not the one");
    assert_refused(HEADLESS(PROBE_CARD, "--resume", path, "--frames", "3", "--sgx"), "supergrafx");
    assert_refused(HEADLESS(PROBE_CARD, "--resume", path, "--bios", patched), "not made with");
    assert_refused(HEADLESS(PROBE_CARD, "--resume", path, "--frames", "2"), "already at frame 2");
}

TEST(resuming_does_not_undo_a_later_save)
{
    const char *path = take_snapshot(), *save = scratch_path("game.sav");
    uint8_t later[2048] = {0x42};
    write_file(save, later, sizeof later);
    MUST_PLAY(PROBE_CARD, "--resume", path, "--frames", "3", "--save", save);
    assert_memory_equal(read_file(save).data, later, sizeof later);
}
