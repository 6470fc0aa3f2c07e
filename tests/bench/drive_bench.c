// The helper's share of the time while a fragmented cue/bin image streams.
#include <stdio.h>

#include "tests/cdmachine/system.h"

static void report_awake_share(const char *what)
{
    wait_ms(100); // for the read-ahead to fill
    uint64_t clocks = machine->state.clocks, awake = machine->state.helper_awake_clocks;
    wait_ms(400);
    printf("helper awake, %s: %.2f %%\n", what,
           100.0 * (double)(machine->state.helper_awake_clocks - awake) /
               (double)(machine->state.clocks - clocks));
}

TEST(helper_awake_share)
{
    power_up("drive = fast");
    report_awake_share("drive idle");

    assert_int_equal(run(search_to(TRACK_3, THEN_PLAY)), GOOD);
    report_awake_share("playing CD audio");
    assert_true(heard.sounding && heard.passage_count == 1);

    post(read_at(TRACK_4, 0));
    report_awake_share("reading data");
    assert_true(answer.length > 30 * 2048);
}
