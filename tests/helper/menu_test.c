#include <string.h>

#include "gen/helper_regs.h"
#include "tests/helper/package.h"
#include "tests/helper/screen.h"

enum { CHOSEN_PAPER = 0777 };

static int chosen_row(void)
{
    int row = 1;
    while (row < OVERLAY_ROWS && screen_dot(row, 0, 0, 0) != CHOSEN_PAPER)
        row++;
    return row;
}

TEST(a_game_is_picked_from_a_folder_and_starts_again_at_the_next_power_on)
{
    const char *path =
        "/games/日本/悪魔城ドラキュラX 血の輪廻 with a name that no row holds (Rev 2).sgx";
    struct volume *volume = usual_volume();
    add_subject(volume, path, 'j');
    struct block_store *store = volume_finish(volume);
    power_on(store, "");
    look();
    assert_true(screen_has_at(1, 1, "日本") && screen_has_at(2, 1, "Game.pce"));
    assert_int_equal(chosen_row(), 1);

    press(BUTTON_I);
    look();
    assert_true(screen_has_at(0, 1, "Load: /games/日本/"));
    assert_true(screen_has_at(1, 1, "悪魔城ドラキュラX 血の輪廻"));
    assert_int_equal(screen_row_of("(Rev 2).sgx"), 1);
    assert_on_screen("name that no row");

    press(BUTTON_I);
    assert_int_equal(rom_byte(), 'j');
    assert_true(machine->soc->mode & CONSOLE_SUPERGRAFX);
    assert_string_equal(mtools(store, "mtype", "/rondo/settings.txt").out.data,
                        format_text("image = %s\n", path));
    power_on(store, "");
    assert_int_equal(rom_byte(), 'j');
}

TEST(a_long_list_is_paged_wraps_and_jumps_by_letter)
{
    struct volume *volume = usual_volume();
    for (int i = 1; i <= 40; i++)
        add_text(volume, format_text("/games/%c%d.pce", i <= 30 ? 'A' : 'B', i), "");
    power_on(volume_finish(volume), "");
    press(BUTTON_RIGHT);
    look();
    assert_int_equal(screen_row_of("A15.pce"), chosen_row());
    assert_on_screen("15/41");
    press(BUTTON_SELECT);
    press_times(BUTTON_LEFT, 3);
    press(BUTTON_UP);

    // Held, a direction repeats.
    machine_set_input(machine, 1 << BUTTON_UP, 0, 0);
    run_ms(1);
    for (int i = 0; i < 3; i++)
        skip_ms(i ? 50 : 400);
    machine_set_input(machine, 0, 0, 0);
    look();
    assert_int_equal(screen_row_of("B37.pce"), chosen_row());
}

TEST(an_image_that_cannot_be_played_is_explained_and_the_game_goes_on)
{
    struct volume *volume = usual_volume();
    add_text(volume, "/games/Hole.cue",
             "REM\nFILE \"gone.bin\" BINARY\nTRACK 01 AUDIO\nINDEX 01 0:0:0\n");
    power_on(volume_finish(volume), PLAY_HUCARD);
    machine->soc->ram[SUBJECT_SPARE] = 1;
    press(BUTTON_MENU);
    press(BUTTON_I);
    press(BUTTON_DOWN);
    press(BUTTON_I);
    look();
    assert_on_screen("/games/Hole.cue:2:");
    assert_on_screen("gone.bin");
    assert_int_equal(machine->soc->ram[SUBJECT_SPARE], 1);
}

TEST(a_remembered_image_that_is_gone_is_explained_at_power_on)
{
    struct volume *volume = usual_volume();
    add_text(volume, "/rondo/settings.txt", "pad = 7\nimage = /old/Gone.pce\n");
    power_on(volume_finish(volume), "");
    look();
    assert_on_screen("/old/Gone.pce");
    assert_on_screen("/rondo/settings.txt:1: the setting has no such value");
}

static int lead_out_frames(void)
{
    run_ms(15);
    return drive_command("\xDE\x01", 2) ? -1 : machine->soc->ram[SUBJECT_REPLY + 2];
}

TEST(a_disc_is_swapped_and_ejected_without_a_reset)
{
    struct volume *volume = usual_volume();
    add_disc(volume, "One", 5);
    add_disc(volume, "Two", 7);
    power_on(volume_finish(volume), "image = /games/One.cue\ndrive = fast");
    assert_int_equal(lead_out_frames(), 5);
    machine->soc->ram[SUBJECT_SPARE] = 1;

    // By the pad alone.
    machine_set_input(machine, 1 << BUTTON_SELECT | 1 << BUTTON_DOWN, 0, 0);
    run_ms(1);
    skip_ms(1000);
    press(BUTTON_DOWN);
    press(BUTTON_DOWN);
    press(BUTTON_I);
    press(BUTTON_DOWN);
    press(BUTTON_I);
    assert_int_equal(lead_out_frames(), -1);
    skip_ms(1000);
    assert_int_equal(lead_out_frames(), 7);

    press(BUTTON_MENU);
    press(BUTTON_DOWN);
    press(BUTTON_I);
    skip_ms(1000);
    assert_int_equal(lead_out_frames(), -1);
    assert_int_equal(machine->soc->ram[SUBJECT_SPARE], 1);
}

TEST(cheats_patch_rom_and_hold_ram_until_they_are_switched_off)
{
    struct volume *volume = usual_volume();
    add_text(volume, "/games/Game.cht",
             format_text("00:%zX=63\nF8:3100=09 lives\n81:4005=77\n", subject_rom_byte_offset()));
    power_on(volume_finish(volume), PLAY_HUCARD);
    uint8_t *lives = &machine->soc->ram[SUBJECT_SPARE];
    assert_int_equal(rom_byte(), 0x63);
    *lives = 0;
    run_ms(17);
    assert_int_equal(*lives, 9);
    assert_int_equal(machine->memory[0x200000 + (0x81 - 0x68) * 0x2000 + 5], 0x77);

    monitor("set cheats no");
    *lives = 0;
    skip_ms(100);
    assert_int_equal(rom_byte(), 'a');
    assert_int_equal(*lives, 0);
}
