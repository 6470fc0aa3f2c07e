// Not written yet: every call is refused.
#include "firmware/bios/kernel/call.h"

uint8_t grp_bios(void)
{
    return 0xFF;
}
