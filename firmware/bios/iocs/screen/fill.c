// cc65's memset for this console is built on its memcpy, which cannot be in ROM.
#include "firmware/bios/iocs/state.h"

void fill_bytes(register void *to, uint8_t value, uint16_t count)
{
    for (; count; --count) {
        *(uint8_t *)to = value;
        to = (uint8_t *)to + 1;
    }
}
