// The simulator's speed and memory. docs/performance.md gives the method.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "sim/run/wall_clock.h"
#include "tests/support/play.h"

#define BUSY_SCENE "build/tests/bench/cards/busy.pce"

enum { COUNTED_FRAMES = 4, FEW_FRAMES = 30, MEDNAFEN_FRAMES = 1500 };

// A snapshot from which the scene is in its steady state.
struct scene {
    const char *image;
    const char *snapshot;
    int frame;
};

static struct scene prepare(const char *image, int frame, const char *const *options)
{
    struct scene scene = {image, scratch_path(format_text("%u.snapshot", random_bits())), frame};
    struct command run = {0};
    ADD_WORDS(&run, RONDO, "run", image, "--headless", "--frames", format_text("%d", frame),
              "--snapshot", scene.snapshot);
    command_add(&run, options);
    must_run_program(run.words);
    return scene;
}

static struct scene busy_scene(const char *const *options)
{
    return prepare(BUSY_SCENE, 10, options);
}

static struct scene with_cd_audio(const char *demo)
{
    return prepare(demo, 150, WORDS("--drive", "fast", "--press", "run@100"));
}

static void go_on(struct scene scene, int frames, const char *const *wrapper)
{
    struct command run = {0};
    command_add(&run, wrapper);
    ADD_WORDS(&run, RONDO, "run", scene.image, "--headless", "--resume", scene.snapshot, "--frames",
              format_text("%d", scene.frame + frames));
    must_run_program(run.words);
}

static double count_instructions(struct scene scene, int frames)
{
    const char *counts = scratch_path("cachegrind");
    go_on(scene, frames,
          WORDS("valgrind", "--tool=cachegrind", "--cache-sim=no",
                format_text("--cachegrind-out-file=%s", counts)));
    const char *summary = strstr((char *)read_file(counts).data, "\nsummary:");
    assert_non_null(summary);
    return strtod(summary + strlen("\nsummary:"), NULL);
}

static double millions_a_frame(struct scene scene, int frames)
{
    return (count_instructions(scene, 1 + frames) - count_instructions(scene, 1)) / frames / 1e6;
}

static struct rusage children(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return usage;
}

static double seconds_for(struct scene scene, int frames)
{
    double start = wall_seconds();
    go_on(scene, frames, NULL);
    return wall_seconds() - start;
}

static double peak_megabytes(void)
{
    return (double)children().ru_maxrss / 1024;
}

// The drive fetches several sectors at a time, so the demo is counted over more frames.
TEST(instructions)
{
    double busy = millions_a_frame(busy_scene(NULL), COUNTED_FRAMES);
    double demo = millions_a_frame(with_cd_audio(DEMO_DISC), 8 * COUNTED_FRAMES);
    printf("busy scene: %.0f million host instructions a frame\n", busy);
    printf("busy scene on a SuperGrafx: %.0f million host instructions a frame\n",
           millions_a_frame(busy_scene(WORDS("--sgx")), COUNTED_FRAMES));
    printf(
        "demo with CD audio: %.0f million host instructions a frame, %.2f times the busy scene\n",
        demo, demo / busy);
    printf("the same as a CHD: %.0f million host instructions a frame\n",
           millions_a_frame(with_cd_audio(demo_as_chd()), 8 * COUNTED_FRAMES));
}

// Its time in the processor: on the clock it also waits for the harness, frame by frame.
static double mednafen_seconds(int frames)
{
    struct timeval before = children().ru_utime;
    play_in_mednafen((struct play){.image = BUSY_SCENE, .frames = frames});
    struct timeval after = children().ru_utime;
    return (double)(after.tv_sec - before.tv_sec) + (double)(after.tv_usec - before.tv_usec) / 1e6;
}

TEST(frame_rates)
{
    struct scene busy = busy_scene(NULL);
    for (int frames = FEW_FRAMES; frames <= 10 * FEW_FRAMES; frames *= 10) {
        double seconds = seconds_for(busy, frames);
        printf("busy scene, %d frames: %.2f s, %.1f frames a second, %.1f MB at the peak\n", frames,
               seconds, frames / seconds, peak_megabytes());
    }
    printf("demo with CD audio: %.1f frames a second\n",
           4 * FEW_FRAMES / seconds_for(with_cd_audio(DEMO_DISC), 4 * FEW_FRAMES));
    printf("the same as a CHD: %.1f frames a second\n",
           4 * FEW_FRAMES / seconds_for(with_cd_audio(demo_as_chd()), 4 * FEW_FRAMES));
    printf("busy scene in Mednafen: %.0f frames a second\n",
           MEDNAFEN_FRAMES / (mednafen_seconds(MEDNAFEN_FRAMES + 1) - mednafen_seconds(1)));
}

// The disc is a program that only waits, and a file that is one hole.
TEST(memory_with_a_full_disc)
{
    static const uint8_t wait[] = {0x80, 0xFE};
    const char *program = scratch_path("wait.bin"), *sheet = scratch_path("full.cue");
    write_file(program, wait, sizeof wait);
    MUST_RUN(RONDO, "mkdisc", sheet, "--program", program);
    assert_int_equal(truncate(write_scratch_text("hole.bin", ""), 79L * 60 * 75 * 2352), 0);
    write_scratch_text("full.cue", format_text("%sFILE hole.bin BINARY\nTRACK 02 AUDIO\n"
                                               "INDEX 01 00:00:00\n",
                                               read_file(sheet).data));
    MUST_RUN(RONDO, "run", sheet, "--headless", "--drive", "fast", "--frames", "60");
    printf("a 79-minute disc: %.1f MB at the peak\n", peak_megabytes());
}
