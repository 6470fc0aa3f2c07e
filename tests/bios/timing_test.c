// Cycle counts on the RTL.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/bios/timeline.h"

enum { CYCLES_A_LINE = 455, BLANK_LINES = 262 - 240, CYCLES_COLUMN = 5 };

// The number in the entry's row of docs/bios.md, or 0 if it has words there.
static long documented_cycles(const char *manual, int entry)
{
    const char *cell = strstr(manual, format_text("\n| `$%04X` |", 0xE000 + 3 * entry));
    if (!cell)
        fail_msg("docs/bios.md has no row for entry $%02X", entry);
    for (int column = 0; column < CYCLES_COLUMN; column++)
        cell = strchr(cell, '|') + 1;
    char *end;
    long cycles = strtol(cell, &end, 10);
    return *end == ',' ? 1000 * cycles + strtol(end + 1, NULL, 10) : cycles;
}

static void assert_manual_gives(const struct range calls[ENTRY_COUNT])
{
    const char *manual = (char *)read_file("docs/bios.md").data;
    int wrong = 0;
    for (int entry = 0; entry < ENTRY_COUNT; entry++) {
        long cycles = documented_cycles(manual, entry), measured = calls[entry].most;
        if (cycles && labs(cycles - measured) > measured / 20) {
            fprintf(stderr, "$%04X takes %ld cycles, not %ld\n", 0xE000 + 3 * entry, measured,
                    cycles);
            wrong++;
        }
    }
    assert_int_equal(wrong, 0);
}

TEST(interrupts_are_on_time_and_calls_take_what_the_manual_says)
{
    const struct timeline *timeline = time_checks((struct checks){"timing", .play.frames = 60});
    printf("vertical blank %ld to %ld, hook from another bank %ld\n",
           timeline->handled[SOURCE_VDC].least, timeline->handled[SOURCE_VDC].most,
           timeline->far_hooks.most);
    for (int source = 0; source < SOURCE_COUNT; source++) {
        assert_int_equal(timeline->hooks[source].least, 15);
        assert_int_equal(timeline->hooks[source].most, 15);
    }
    assert_in_range(timeline->far_hooks.most, 16, 52);

    // The longest moves all 32 palettes, at 7 cycles a byte.
    assert_in_range(timeline->handled[SOURCE_VDC].most, 7 * 1024, BLANK_LINES * CYCLES_A_LINE);
    assert_manual_gives(timeline->calls);
}

TEST(a_read_keeps_up_with_the_drive_to_every_destination)
{
    check_pace(5, false);
}
