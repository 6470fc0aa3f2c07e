// A board whose registers, memories and SDRAM start at random must behave to the clock as the fast
// simulator, where all start at zero.
#include <string.h>

#include "tests/board/screen.h"
#include "tests/board/twins.h"
#include "tests/support/play.h"

static void fill_card(struct volume *card)
{
    static const char settings[] = "drive = fast\nimage = /games/demo.cue\n";
    struct disc_error error;
    volume_add_bytes(card, "/rondo/settings.txt", settings, strlen(settings));
    assert_non_null(volume_add_image(card, "/games", DEMO_DISC, &error));
}

static void play_demo(uint32_t seed)
{
    struct twins *twins = twins_power_on(fill_card, seed);
    twins_run(twins, 80);
    assert_true(twins->frames_compared > 70 && twins->loud_samples_compared > 2000);
    assert_true(count_colors(twins->seen) >= 24);
}

TEST(the_demo_plays_the_same_from_random_state_1)
{
    play_demo(1);
}

TEST(the_demo_plays_the_same_from_random_state_2)
{
    play_demo(2);
}
