#include "tests/console/random_program.h"
#include "tests/support/test.h"

TEST(random_programs_with_timer_interrupts_agree_with_mednafen_to_the_cycle)
{
    for (unsigned seed = 1; seed <= 4; seed++)
        assert_random_program_agrees(TIMED_TO_THE_CYCLE, seed);
}

TEST(random_programs_with_raster_interrupts_and_vram_access_agree_with_mednafen)
{
    for (unsigned seed = 1; seed <= 4; seed++)
        assert_random_program_agrees(WITH_VIDEO, seed);
}
