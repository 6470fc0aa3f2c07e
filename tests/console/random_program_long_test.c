#include "tests/console/random_program.h"
#include "tests/support/test.h"

TEST(many_random_programs_with_timer_interrupts_agree_with_mednafen_to_the_cycle)
{
    for (unsigned seed = 101; seed <= 125; seed++)
        assert_random_program_agrees(TIMED_TO_THE_CYCLE, seed);
}

TEST(many_random_programs_with_raster_interrupts_and_vram_access_agree_with_mednafen)
{
    for (unsigned seed = 101; seed <= 125; seed++)
        assert_random_program_agrees(WITH_VIDEO, seed);
}
