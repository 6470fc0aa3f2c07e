// From power-on to the demo disc, through the menu, at the board's pins.
#include <string.h>

#include "tests/board/screen.h"
#include "tests/board/twins.h"
#include "tests/support/play.h"

enum { BUTTON_I = 1 };

static void fill_card(struct volume *card)
{
    static const char settings[] = "drive = fast\n";
    struct disc_error error;
    volume_add_bytes(card, "/rondo/settings.txt", settings, strlen(settings));
    assert_non_null(volume_add_image(card, "/games", DEMO_DISC, &error));
}

static void run_until_console_start(struct twins *twins, int count)
{
    for (int frame = 0; twins->console_starts < count; frame++) {
        assert_true(frame < 20);
        twins_run(twins, 1);
    }
}

TEST(a_pad_picks_the_demo_in_the_menu_and_the_television_shows_what_the_simulator_does)
{
    struct twins *twins = twins_power_on(fill_card, 0);
    struct original_pad *pad = &twins->board->pad_port.pads[0];
    pad->present = true;

    run_until_console_start(twins, 1);
    twins_run(twins, 4);
    pad->buttons = BUTTON_I;
    twins_run(twins, 1);
    pad->buttons = 0;
    run_until_console_start(twins, 2);

    // Only the demo has both this many colours and music.
    twins_run(twins, 3);
    twins->loud_samples_compared = 0;
    for (int frame = 0; count_colors(twins->seen) < 24 || twins->loud_samples_compared < 2000;
         frame++) {
        assert_true(frame < 150);
        twins_run(twins, 1);
    }
    assert_true(twins->frames_compared > 20);
}
