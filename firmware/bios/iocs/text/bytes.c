// The bytes of Shift-JIS text.
#include "firmware/bios/iocs/text/text.h"

uint8_t is_lead_byte(uint8_t byte)
{
    return byte >= FIRST_LEAD &&
           (byte <= LAST_LOW_LEAD || (byte >= FIRST_HIGH_LEAD && byte <= LAST_LEAD));
}

// A lead byte that ends the text stands by itself.
uint16_t next_character(const uint8_t **text)
{
    register const uint8_t *at = *text;
    if (is_lead_byte(at[0]) && at[1]) {
        *text = at + 2;
        return at[0] << 8 | at[1];
    }
    *text = at + 1;
    return at[0];
}
