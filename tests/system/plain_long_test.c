// The simulator's shortcuts against a build that has none; see scripts/make/model.mk.
#include "tests/system/runs.h"

static void assert_builds_agree(const char *image, const char *typed, const char *const *options)
{
    static const char *const programs[] = {RONDO, "build/plain/bin/rondo"};
    static const char *const outputs[] = {"ram", "vram", "cdram", "adpcm", "png", "wav", "trace"};
    for (int i = 0; i < 2; i++) {
        struct command run = {0};
        ADD_WORDS(&run, "sh", "-c", "exec \"$@\" <\"$0\"", write_scratch_text("typed", typed));
        ADD_WORDS(&run, programs[i], "run", image, "--headless", "--drive", "fast", "--stats",
                  "--trace", "drive,bios,vdc", "--screenshot",
                  scratch_path(format_text("png%d", i)), "--wav",
                  scratch_path(format_text("wav%d", i)));
        for (int memory = 0; memory < 4; memory++)
            ADD_WORDS(&run, "--dump",
                      dump_to(outputs[memory], format_text("%s%d", outputs[memory], i)));
        command_add(&run, options);
        struct bytes trace = must_run_program(run.words).out;
        write_file(scratch_path(format_text("trace%d", i)), trace.data, trace.size);
    }
    for (size_t i = 0; i < COUNT_OF(outputs); i++)
        assert_same_files(format_text("%s0", outputs[i]), format_text("%s1", outputs[i]));
}

TEST(the_demo_with_all_three_kinds_of_sound_is_the_same_without_shortcuts)
{
    assert_builds_agree(DEMO_DISC, "",
                        WORDS("--sgx", "--frames", "115", "--press", "ii@85", "--press", "run@95"));
}

TEST(so_is_unpacking_a_chd)
{
    assert_builds_agree(demo_as_chd(), "", WORDS("--frames", "30"));
}

// All that sim/helper_core.usual calls rare: a system call that reads the cycle counter, emptying
// both caches, division, and an illegal instruction.
TEST(so_are_the_cores_rare_cases)
{
    assert_builds_agree(PROBE_CARD,
                        "call F8F0\ntest 100\ndate\npoke 240000 0 0 0 0\nexecute 240000\n",
                        WORDS("--frames", "8", "--monitor"));
    assert_contains((char *)scratch_file("trace0").data, "illegal instruction");
}
