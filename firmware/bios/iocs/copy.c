// cc65's memcpy for this console rewrites its own code, and so cannot be in ROM.
#include "firmware/bios/iocs/state.h"

void copy_bytes(void *to, register const void *from, uint8_t count)
{
    while (count--)
        ((uint8_t *)to)[count] = ((const uint8_t *)from)[count];
}
