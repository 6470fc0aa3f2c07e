#include "tests/cpu/opcodes.h"
#include "tests/iocs/calls.h"

// The program counts its runs in Super CD RAM, which a restart leaves alone.
static void check_restart(enum console console, uint8_t call)
{
    enum { COUNT = 0x6000, IOCS_ENTRY = 0xE000 + 3 * IOCS };
    write_file(scratch_path("program"), CODE(MAP(3, FIRST_RAM_BANK), INC(COUNT), LDA_VALUE(call),
                                             JSR(IOCS_ENTRY), STZ(COUNT), HALT));
    const char *disc = scratch_path("disc.cue");
    MUST_RUN(MKDISC, disc, "--program", scratch_path("program"));
    struct play play = {disc, .frames = 1};
    uint8_t at_first = bank_in((struct played[]){play_on(console, play)}, FIRST_RAM_BANK)[0];
    play.frames = console == RTL ? 45 : 150;
    play.presses = WORDS("run@0+150");
    uint8_t at_last = bank_in((struct played[]){play_on(console, play)}, FIRST_RAM_BANK)[0];
    assert_in_range((uint8_t)(at_last - at_first), 2, 9);
}

TEST_ON_BOTH(iplerr_boots_again)
{
    check_restart(console, 0xFE);
}

TEST_ON_BOTH(abortjob_boots_again)
{
    check_restart(console, 0xFF);
}
