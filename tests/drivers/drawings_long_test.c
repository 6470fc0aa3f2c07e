#include "tests/drivers/scenes.h"

TEST(random_drawings_equal_the_canvas_on_the_rtl)
{
    random_seed(2);
    begin_script(USES_GRAPHICS);
    script_random_drawings(40);
    check_drawings(CALM(RTL), 1000);
}
