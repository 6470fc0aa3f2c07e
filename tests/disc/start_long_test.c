// An image of 80 minutes and 99 tracks opens in under a second of the board's time.
#include "tests/disc/full_disc.h"
#include "tests/disc/streaming.h"

static void assert_opens_in_a_second(const char *image)
{
    assert_in_range(1000 * seconds_to_start(image), 1, 999);
}

TEST(a_full_disc_of_flacs_opens_in_a_second)
{
    assert_opens_in_a_second(full_file_a_track("flac", 99));
}

TEST(a_full_disc_in_chd_opens_in_a_second)
{
    assert_opens_in_a_second(full_chd());
}
