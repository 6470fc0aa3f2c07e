#include "tests/iocs/scenes.h"

#define IN_MEDNAFEN(scene)                                                                         \
    TEST(scene##_calls_work_in_mednafen)                                                           \
    {                                                                                              \
        check_##scene(CALM(MEDNAFEN));                                                             \
    }

STURDY_SCENES(IN_MEDNAFEN)
DELICATE_SCENES(IN_MEDNAFEN)
