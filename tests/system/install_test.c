#include <stdio.h>
#include <string.h>

#include "tests/system/runs.h"

TEST(an_installed_tree_finds_its_demo_disc_after_being_moved)
{
    const char *prefix = scratch_path("a prefix; with $spaces"), *moved = scratch_path("moved");
    const char *rondo = format_text("%s/bin/rondo", moved);
    MUST_RUN("scripts/install.sh", "build", prefix);
    assert_int_equal(rename(prefix, moved), 0);
    MUST_RUN("env", "-C", moved, "bin/rondo", "run", "--headless", "--frames", "1");

    assert_int_equal(remove(format_text("%s/share/rondo/demo/demo.cue", moved)), 0);
    assert_refused(RUN(rondo, "run", "--headless"), "no demo disc");
}

TEST(the_manual_page_has_every_command_and_option)
{
    const char *page = (char *)read_file("build/man/rondo.1").data;
    assert_contains(page, "rondo saves");
    assert_contains(page, "\\-\\-press [PAD:]BUTTON@FRAME[+LENGTH]\"\n");
    assert_null(strstr(page, "@COMMANDS@"));
}
