#include "tests/bios/timeline.h"

TEST(a_read_of_128_records_keeps_up_with_the_real_drive_to_every_destination)
{
    check_pace(128, true);
}
