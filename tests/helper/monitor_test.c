#include <string.h>

#include "tests/helper/bench.h"

TEST(memory_is_dumped_changed_and_tested)
{
    power_on_usual();
    assert_string_equal(monitor("poke FE:1100 48 69 0"), "");
    assert_memory_equal(machine->soc->ram + SUBJECT_SPARE, "Hi", 3);
    assert_string_equal(
        monitor("dump FF:0 12"),
        "00000000 48 55 42 4D 00 88 10 80 00 00 00 00 00 00 00 00  HUBM............\n"
        "00000010 00 00                                            ..\n");
    assert_string_equal(monitor("test 800"), "800 bytes are good\n");
    assert_string_equal(monitor("dump 80020000"), "? memory ends at 1FFFFFF\n");
    assert_string_equal(monitor("poke FE:7FFF 1 2"), "? a bank ends at 7FFF\n");
    assert_string_equal(monitor("poke FE:0 100"), "? usage: poke [BANK:]ADDRESS BYTE...\n");
}

TEST(discs_are_listed_loaded_traced_mounted_and_ejected)
{
    struct volume *volume = usual_volume();
    add_disc(volume, "音 one", 5);
    add_disc(volume, "two", 7);
    power_on(volume_finish(volume), PLAY_HUCARD "\ndrive = fast");
    assert_contains(monitor("dir /games"), "      8192 Game.pce\n     16464 two.bin\n");
    assert_string_equal(monitor("dir /none"), "? no such file\n");
    assert_string_equal(monitor("toc"), "? there is no disc in the drive\n");
    assert_string_equal(monitor("load /games/音 one.cue"), "");
    assert_string_equal(monitor("toc"),
                        "track  1 audio at LBA      0\nlead-out       at LBA      5\n");

    monitor("trace on");
    run_ms(15);
    drive_command("", 0);
    run_until_said("TEST UNIT READY");
    monitor("trace off");
    assert_contains(monitor("mount /games/none.cue"), "? /games/none.cue: ");
    monitor("mount /games/two.cue");
    assert_contains(monitor("toc"), "lead-out       at LBA      7\n");
    monitor("eject");
    assert_string_equal(monitor("toc"), "? there is no disc in the drive\n");

    machine->soc->ram[SUBJECT_SPARE] = 1;
    monitor("reset");
    run_ms(8);
    assert_int_equal(machine->soc->ram[SUBJECT_SPARE], 0);
}

TEST(lines_are_edited_and_bad_ones_are_refused)
{
    power_on_usual();
    assert_contains(monitor("  HELx\bP  "), "mount   IMAGE");
    assert_string_equal(monitor("date漢\177"), "2026-01-01 00:00:00\n");
    assert_string_equal(monitor("date 2026-02-30 00:00:00"), "? there is no such date or time\n");
    assert_string_equal(monitor("eject now"), "? usage: eject \n");
    assert_string_equal(monitor("set pad seven"), "? the setting has no such value\n");
    assert_string_equal(monitor("%%s%%n"), "? no such command; try help\n");
    assert_string_equal(monitor("dir %01100d", 0), "? the line is over 1023 bytes long\n");
}
