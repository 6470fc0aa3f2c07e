// More random scenes than scene_test.c has time for, with their modes drawn from the seed too.
#include "tests/support/test.h"
#include "tests/video/scene.h"

enum { SCENES = 12 };

static void compare_scenes(int first_seed, bool supergrafx)
{
    for (int seed = first_seed; seed < first_seed + SCENES; seed++) {
        random_seed(seed);
        struct scene scene = {.seed = seed, .dot_clock = seed % 3, .supergrafx = supergrafx};
        scene.map_size = random_below(8);
        scene.access_mode = random_below(2) * SLOW_ACCESS;
        assert_scene_equals_mednafens(scene);
    }
}

TEST(further_scenes)
{
    compare_scenes(100, false);
}

TEST(further_supergrafx_scenes)
{
    compare_scenes(200, true);
}
