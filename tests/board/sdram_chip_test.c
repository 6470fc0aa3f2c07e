// The model of the chip is the controller's judge, so each of its rules must be able to fail.
#include <string.h>

#include "sim/board/sdram_chip.h"
#include "tests/board/complaint.h"
#include "tests/support/test.h"

// A letter is a clock of 10 ns: Mode, reFresh, Precharge all, Activate, Read, Write or nothing,
// all in bank 0. B activates bank 1.
static struct sdram_chip *run(int idle_clocks, const char *script)
{
    static const char letters[] = "MFPAWR?.";
    struct sdram_chip *chip = sdram_chip_new(100);
    for (int i = -idle_clocks; i < (int)strlen(script); i++) {
        char letter = i < 0 ? '.' : script[i];
        struct sdram_pins pins = {
            .cke = true,
            .command = strchr(letters, letter == 'B' ? 'A' : letter) - letters,
            .bank = letter == 'B',
            .address = letter == 'P' ? 0x400 : 0x20,
            .dq_driven = letter == 'W' ? 0xFFFF : 0,
        };
        sdram_chip_clock(chip, &pins);
    }
    return chip;
}

#define READY "P.F......F......M."

TEST(a_sequence_at_the_data_sheets_limits_is_accepted)
{
    assert_no_complaint(run(10000, READY "A.R...W.P.A.B....P.F......A")->complaint);
}

TEST(each_broken_rule_is_named)
{
    static const char *const cases[][2] = {
        {"F", "not precharged"},
        {"P.F......M", "two refreshes"},
        {"P.A", "mode"},
        {"P.F......F......MA", "tMRD"},
        {READY "AR", "tRCD"},
        {READY "A...P", "tRAS"},
        {READY "A.....PA", "tRP"},
        {READY "AB", "tRRD"},
        {READY "A...WP", "tWR"},
        {READY "F.....A", "tRFC"},
        {READY "R", "closed"},
        {READY "A......A", "already open"},
        {READY "A......F", "open"},
        {READY "A.R..W", "both ends"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *complaint = run(10000, cases[i][0])->complaint;
        assert_contains(complaint ? complaint : "none", cases[i][1]);
    }
    assert_contains(run(9000, "P")->complaint, "100 us");
    assert_contains(run(6400001, "")->complaint, "tREF");
}
