// Not written yet: every call is refused.
#include "firmware/bios/kernel/call.h"

uint8_t psg_bios(void)
{
    return 0xFF;
}

uint8_t psg_drive(void)
{
    return 0xFF;
}
