#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/system/runs.h"

enum { CLOCKS_A_FRAME = 1365 * 263 };

TEST(frames_counts_whole_frames)
{
    struct outcome three = MUST_PLAY(PROBE_CARD, "--frames", "3", "--stats");
    struct outcome five = MUST_PLAY(PROBE_CARD, "--frames", "5", "--stats");
    assert_int_equal(statistic(five, "frames"), 5);
    assert_int_equal(statistic(five, "master_clocks") - statistic(three, "master_clocks"),
                     2 * CLOCKS_A_FRAME);
    assert_contains(five.errors, "frame 5 of 5");
}

TEST(until_stops_at_the_write_or_ends_with_status_1)
{
    MUST_PLAY(PROBE_CARD, "--frames", "9", "--until", "3000=02", "--dump", dump_to("ram", "ram"));
    assert_int_equal(scratch_file("ram").data[RESULTS + PROBE_FRAMES], 2);

    struct outcome late = HEADLESS(PROBE_CARD, "--frames", "2", "--until", "3000=7f");
    assert_int_equal(late.status, 1);
    assert_contains(late.errors, "3000 was not written with 7f");
}

// The first vertical blank is in frame 0.
TEST(presses_last_four_frames_or_as_long_as_given)
{
    struct played played = play_on_rtl((struct play){
        PROBE_CARD, .frames = 8, .presses = WORDS("run@2", "LEFT@3+1", "select@5+2")});
    static const uint8_t expected[] = {0, 0, 0x08, 0x88, 0x08, 0x0C, 0x04, 0};
    assert_memory_equal(played.ram.data + RESULTS + PROBE_PAD_LOG, expected, sizeof expected);
}

TEST(the_outputs_have_their_stated_forms)
{
    struct played played = play_on_rtl(
        (struct play){PROBE_CARD, .frames = 6, .want_picture = true, .want_sound = true});
    assert_int_equal(played.picture.height, 242);
    assert_int_equal(picture_at(&played.picture, 100, 100), PROBE_BACKDROP);

    assert_int_equal(played.ram.size, 0x2000);
    assert_int_equal(played.vram.size, 0x10000);
    assert_int_equal(played.vram.data[2] | played.vram.data[3] << 8, PROBE_VRAM_WORD);
    assert_int_equal(played.cdram.size, 0x40000);
    assert_int_equal(played.adpcm.size, 0x10000);
    assert_int_equal(played.bram.size, 0x800);

    // 737.1 samples a frame. The console leaves reset three lines into the first.
    assert_int_equal(played.sound.rate, 44100);
    assert_in_range(played.sound.frames, 6 * 737 - 20, 6 * 737 + 1);
    long loudness[2] = {0};
    for (size_t i = 0; i < 2 * played.sound.frames; i++)
        loudness[i % 2] += abs(played.sound.samples[i]);
    assert_true(loudness[0] > 50 * loudness[1] + 100000);
}

TEST(a_recording_replays_to_the_same_memory)
{
    const char *recording = scratch_path("input.txt");
    MUST_PLAY(PROBE_CARD, "--frames", "6", "--press", "up@1+2", "--press", "i@2+90", "--record",
              recording, "--dump", dump_to("ram", "recorded"));
    MUST_PLAY(PROBE_CARD, "--frames", "6", "--replay", recording, "--dump",
              dump_to("ram", "replayed"));
    assert_same_files("recorded", "replayed");
    assert_int_equal(scratch_file("replayed").data[RESULTS + PROBE_PAD_LOG + 2], 0x11);
}

TEST(compare_ends_with_status_1_and_marks_the_difference_in_red)
{
    enum { RED = 0070 };
    const char *expected = scratch_path("expected.png"), *difference = scratch_path("diff.png");
    MUST_PLAY(PROBE_CARD, "--frames", "3", "--screenshot", expected);
    MUST_PLAY(PROBE_CARD, "--frames", "3", "--compare", expected);
    struct outcome white = HEADLESS(PROBE_CARD, "--frames", "3", "--press", "i@0", "--compare",
                                    expected, "--diff", difference);
    assert_int_equal(white.status, 1);
    assert_contains(white.errors, "differs");
    struct picture marked = picture_from_png(read_file(difference));
    assert_int_equal(picture_at(&marked, 100, 100), RED);
}

TEST(backup_ram_lasts_in_the_save_file)
{
    const char *save = scratch_path("game.sav");
    MUST_PLAY(PROBE_CARD, "--frames", "3", "--press", "ii@1", "--save", save, "--dump",
              dump_to("ram", "first"));
    MUST_PLAY(PROBE_CARD, "--frames", "1", "--save", save, "--dump", dump_to("ram", "second"));
    uint8_t saved = scratch_file("first").data[RESULTS + PROBE_SAVED] + 1;
    assert_int_equal(read_file(save).size, 2048);
    assert_int_equal(read_file(save).data[0], saved);
    assert_int_equal(scratch_file("second").data[RESULTS + PROBE_SAVED], saved);
}

TEST(a_file_that_is_no_save_is_left_alone)
{
    const char *letter = write_scratch_text("letter.txt", "Dear Maria");
    assert_refused(HEADLESS(PROBE_CARD, "--frames", "1", "--save", letter), "not a save");
    assert_string_equal(read_file(letter).data, "Dear Maria");
}

TEST(a_headless_run_keeps_no_save_unasked)
{
    char *home = realpath(scratch_path("."), test_allocate(4096));
    setenv("XDG_DATA_HOME", home, true);
    MUST_PLAY(PROBE_CARD, "--frames", "3", "--press", "ii@1");
    assert_int_equal(access(scratch_path("rondo"), F_OK), -1);
}

// A longer name takes the firmware longer to open.
TEST(the_discs_name_changes_nothing_that_the_console_sees)
{
    static const char *const names[] = {"a", "A Disc with a Much Longer Name (Japan) (Rev 1)"};
    struct bytes traces[2];
    for (int i = 0; i < 2; i++) {
        random_seed(1);
        traces[i] = MUST_PLAY(make_reading_disc(names[i]).sheet, "--drive", "fast", "--frames",
                              "99", "--until", "3000=02", "--trace", "bios", "--wav",
                              scratch_path(format_text("wav%d", i)))
                        .out;
    }
    assert_contains((char *)traces[0].data, "CD_READ ->");
    assert_string_equal(traces[0].data, traces[1].data);
    assert_same_files("wav0", "wav1");
}

TEST(withholding_the_sleeping_helpers_clock_changes_nothing)
{
    struct reading_disc disc = make_reading_disc("disc");
    const char *snapshot = scratch_path("before the read");
    struct outcome boot = MUST_PLAY(disc.sheet, "--drive", "fast", "--frames", "99", "--until",
                                    "3000=01", "--snapshot", snapshot, "--stats");
    const char *last_frame = format_text("%d", (int)statistic(boot, "frames") + 3);
    struct outcome runs[2];
    for (int i = 0; i < 2; i++)
        runs[i] = MUST_PLAY(disc.sheet, "--resume", snapshot, "--frames", last_frame, "--trace",
                            "cpu", "--stats", "--dump", dump_to("cdram", format_text("cdram%d", i)),
                            i ? "--clock-sleeping-helper" : NULL);
    assert_memory_equal(scratch_file("cdram0").data + READ_OFFSET_IN_CD_RAM, disc.data.data, 2048);
    assert_true(!strcmp((char *)runs[0].out.data, (char *)runs[1].out.data));
    assert_same_files("cdram0", "cdram1");
}
