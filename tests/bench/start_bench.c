// The time from the command to the console's first frame.
#include <math.h>
#include <stdio.h>
#include <unistd.h>

#include "sim/run/wall_clock.h"
#include "tests/disc/full_disc.h"
#include "tests/support/play.h"

enum { RUNS = 3 };

static void report(const char *label, const char *image, const char *const *options)
{
    struct command run = {0};
    ADD_WORDS(&run, RONDO, "run", image, "--headless", "--frames", "1");
    command_add(&run, options);
    double least = INFINITY, most = 0;
    for (int i = 0; i < RUNS; i++) {
        double start = wall_seconds();
        must_run_program(run.words);
        double seconds = wall_seconds() - start;
        least = fmin(least, seconds);
        most = fmax(most, seconds);
    }
    printf("first frame, %s: %.1f to %.1f s\n", label, least, most);
}

// These have no boot record, which is allowed once a System Card is named.
static void report_full(const char *form, const char *image)
{
    report(format_text("80 minutes as %s", form), image, WORDS("--bios", BIOS_ROM));
}

TEST(start_up_with_the_demo)
{
    report("the demo", DEMO_DISC, NULL);
    report("the demo as a CHD", demo_as_chd(), NULL);
}

TEST(start_up_with_hucards)
{
    static const off_t kilobytes[] = {256, 512, 1024, 2560};
    struct bytes rom = read_file(BIOS_ROM);
    const char *card = scratch_path("card.pce");
    write_file(card, rom.data, rom.size);
    for (size_t i = 0; i < COUNT_OF(kilobytes); i++) {
        assert_int_equal(truncate(card, 1024 * kilobytes[i]), 0);
        report(format_text("a HuCard of %d KB", (int)kilobytes[i]), card, NULL);
    }
}

TEST(start_up_with_an_iso)
{
    report_full("an iso", full_bare_iso());
}

TEST(start_up_with_one_bin)
{
    report_full("one bin of 99 tracks", full_one_bin());
}

TEST(start_up_with_22_bins)
{
    report_full("22 bins", full_file_a_track("bin", 22));
}

TEST(start_up_with_99_bins)
{
    report_full("99 bins", full_file_a_track("bin", 99));
}

TEST(start_up_with_a_chd)
{
    report_full("a CHD of 99 tracks", full_chd());
}

TEST(start_up_with_clonecd)
{
    report_full("CloneCD of 99 tracks", full_clonecd());
}
