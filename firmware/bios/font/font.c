// Not written yet: every call is refused.
#include "firmware/bios/kernel/call.h"

uint8_t ex_getfnt(void)
{
    return 0xFF;
}
