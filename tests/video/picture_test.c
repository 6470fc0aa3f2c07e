// What the VDC draws, by Hudson's manual. scene_test.c compares whole pictures with Mednafen's.
#include "tests/video/screen.h"

TEST(the_window_shows_the_background_inside_a_border_at_each_dot_clock)
{
    for (size_t i = 0; i < COUNT_OF(usual_screens); i++) {
        int width = usual_screens[i]->width;
        start_screen(usual_screens[i], BOTH_LAYERS);
        fill_map(plain_tile(5, 3));
        put_sprite(0, 21, 7, 9, IN_FRONT | 2);
        settle();
        run_frames(1);
        for (int y = -1; y <= WINDOW_LINES; y++) {
            for (int x = -1; x <= width; x++) {
                bool inside = x >= 0 && x < width && y >= 0 && y < WINDOW_LINES;
                bool sprite = x >= 21 && x < 37 && y >= 7 && y < 23;
                assert_int_equal(pixel(x, y), sprite ? 0x129 : inside ? 0x035 : BORDER);
            }
        }
    }
}
