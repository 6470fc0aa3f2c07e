// Seeded random scenes equal Mednafen's, pixel for pixel.
#include "gen/pce_regs.h"
#include "tests/support/test.h"
#include "tests/video/scene.h"

#define COMPARE(...) assert_scene_equals_mednafens((struct scene){__VA_ARGS__})

TEST(scenes_at_5_mhz)
{
    COMPARE(.seed = 1, .dot_clock = VCE_CLOCK_5MHZ, .map_size = 0);
    COMPARE(.seed = 3, .dot_clock = VCE_CLOCK_5MHZ, .map_size = 6);
    COMPARE(.seed = 4, .dot_clock = VCE_CLOCK_5MHZ, .map_size = 3, .access_mode = SLOW_ACCESS);
}

TEST(scenes_at_7_mhz)
{
    COMPARE(.seed = 5, .dot_clock = VCE_CLOCK_7MHZ, .map_size = 2);
    COMPARE(.seed = 7, .dot_clock = VCE_CLOCK_7MHZ, .map_size = 5, .access_mode = SLOW_ACCESS);
}

TEST(scenes_at_10_mhz)
{
    COMPARE(.seed = 8, .dot_clock = VCE_CLOCK_10MHZ, .map_size = 0);
    COMPARE(.seed = 10, .dot_clock = VCE_CLOCK_10MHZ, .map_size = 7, .access_mode = SLOW_ACCESS);
}

TEST(scenes_with_two_planes)
{
    COMPARE(.seed = 11, .map_size = 1, .access_mode = TWO_TILE_PLANES);
    COMPARE(.seed = 12, .map_size = 4, .access_mode = TWO_SPRITE_PLANES);
}

TEST(a_scene_with_the_sprite_limit_lifted)
{
    COMPARE(.seed = 1, .no_sprite_limit = true);
}

TEST(supergrafx_scenes)
{
    COMPARE(.seed = 13, .dot_clock = VCE_CLOCK_5MHZ, .map_size = 0, .supergrafx = true);
    COMPARE(.seed = 16, .dot_clock = VCE_CLOCK_7MHZ, .map_size = 1, .supergrafx = true);
    COMPARE(.seed = 17, .dot_clock = VCE_CLOCK_10MHZ, .map_size = 6, .supergrafx = true);
}
