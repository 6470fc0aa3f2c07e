// Shift-JIS and JIS. Each lead byte covers two rows of 94 cells.
#include "firmware/bios/iocs/text/text.h"

enum { FIRST_JIS = 0x21, CELLS = 94, FIRST_TRAIL = 0x40, NO_TRAIL = 0x7F, LAST_TRAIL = 0xFC };
enum { LEAD_GAP = FIRST_HIGH_LEAD - LAST_LOW_LEAD - 1 };

uint16_t to_jis(uint16_t shift_jis)
{
    uint8_t row = shift_jis >> 8, cell = (uint8_t)shift_jis;
    if (!is_lead_byte(row) || cell < FIRST_TRAIL || cell == NO_TRAIL || cell > LAST_TRAIL)
        return 0;
    if (row > LAST_LOW_LEAD)
        row -= LEAD_GAP;
    row = 2 * (row - FIRST_LEAD);
    cell -= cell > NO_TRAIL ? FIRST_TRAIL + 1 : FIRST_TRAIL;
    if (cell >= CELLS) {
        cell -= CELLS;
        ++row;
    }
    return row < CELLS ? (row << 8 | cell) + (FIRST_JIS << 8 | FIRST_JIS) : 0;
}

uint16_t to_shift_jis(uint16_t jis)
{
    uint8_t lead = (jis >> 8) - FIRST_JIS, trail = jis - FIRST_JIS;
    if (lead >= CELLS || trail >= CELLS)
        return 0;
    trail += lead & 1 ? FIRST_TRAIL + CELLS : FIRST_TRAIL;
    if (trail >= NO_TRAIL)
        ++trail;
    lead = lead / 2 + FIRST_LEAD;
    if (lead > LAST_LOW_LEAD)
        lead += LEAD_GAP;
    return lead << 8 | trail;
}
