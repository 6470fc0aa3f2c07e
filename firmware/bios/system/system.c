// EX_SETVEC, EX_SCRMOD and EX_MEMOPEN.
#include "firmware/bios/kernel/call.h"

uint8_t ex_setvec(void)
{
    register uint16_t address = call.y << 8 | call.x;
    INTERRUPTS_OFF();
    if (call.a < VECTOR_COUNT)
        vectors[call.a] = address;
    else if (call.a == VECTOR_COUNT)
        soft_reset = (void (*)(void))address;
    INTERRUPTS_RESTORE();
    return NO_RESULT;
}

static uint8_t refuse(void)
{
    call.flags |= FLAG_CARRY;
    return NO_RESULT;
}

static uint8_t accept(void)
{
    call.flags &= ~FLAG_CARRY;
    return NO_RESULT;
}

// Horizontal figures are in characters. The margins are those of the widest screen.
static const struct dot_clock {
    uint8_t fewest_columns, most_columns, sync, left_margin, right_margin;
} dot_clocks[] = {
    {10, 34, 2, 1, 3}, // 5 MHz
    {16, 44, 3, 3, 6}, // 7 MHz
};

enum { FEWEST_ROWS = 10, MOST_ROWS = 30, SYNC_LINES = 2, TOP_LINES = 15, BOTTOM_LINES = 4 };

extern struct {
    uint8_t clock, columns, rows;
} screen_mode;

// Centres the window.
uint8_t ex_scrmod(void)
{
    register const struct dot_clock *clock = call.a ? dot_clocks + 1 : dot_clocks;
    uint8_t spare;

    if (call.a > VCE_CLOCK_7MHZ || call.x < clock->fewest_columns || call.x > clock->most_columns ||
        call.y < FEWEST_ROWS || call.y > MOST_ROWS)
        return refuse();
    screen_mode.clock = call.a;
    screen_mode.columns = call.x;
    screen_mode.rows = call.y;

    IO(VCE_CONTROL) = call.a | VCE_263_LINES;
    spare = clock->most_columns - call.x;
    VDC_WRITE(VDC_HSR, clock->sync, clock->left_margin + spare / 2);
    VDC_WRITE(VDC_HDR, call.x - 1, clock->right_margin + spare - spare / 2);
    spare = (MOST_ROWS - call.y) * 4;
    VDC_WRITE(VDC_VPR, SYNC_LINES, TOP_LINES + spare);
    VDC_WRITE(VDC_VDW, call.y * 8 - 1, 0);
    VDC_WRITE(VDC_VCR, BOTTOM_LINES + spare, 0);
    return accept();
}

enum { CD_BUILT_IN_RAM_KEY = CD_ID_BUILT_IN - 1, KEY_FIRST = 0xAA, KEY_SECOND = 0x55 };
enum { PROBE_PAGE = 4, SUPER_RAM_UNITS = 3 }; // of 64 KB

static uint8_t is_ram(uint8_t bank)
{
    register uint8_t *byte = (uint8_t *)(PROBE_PAGE * (uint16_t)PAGE_BYTES);
    uint8_t before, after;
    INTERRUPTS_OFF();
    bank = map_bank(PROBE_PAGE, bank);
    before = *byte;
    *byte = ~before;
    after = *byte;
    *byte = before;
    map_bank(PROBE_PAGE, bank);
    INTERRUPTS_RESTORE();
    return before != after;
}

// Models and emulators disagree on the identity registers, so the memory itself is asked.
uint8_t ex_memopen(void)
{
    if (IO(CD_ID_BUILT_IN) == KEY_FIRST && IO(CD_ID_BUILT_IN + 1) == KEY_SECOND) {
        IO(CD_BUILT_IN_RAM_KEY) = KEY_FIRST;
        IO(CD_BUILT_IN_RAM_KEY) = KEY_SECOND;
    }
    call.x = 0;
    if (!is_ram(BANK_SUPER_RAM) || !is_ram(BANK_CD_RAM - 1))
        return refuse();
    call.a = BANK_SUPER_RAM;
    call.x = SUPER_RAM_UNITS;
    return accept();
}
