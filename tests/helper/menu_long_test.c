// Settings that are made in the menu.
#include <unistd.h>

#include "gen/helper_regs.h"
#include "tests/helper/bench.h"
#include "tests/helper/package.h"

enum { RESET = 3, CHOOSE_BIOS, FIRST_SETTING = 6 }; // places on the main page

TEST(another_bios_is_chosen_and_given_up)
{
    struct volume *volume = usual_volume();
    add_text(volume, "/a.pce", "too short");
    add_subject(volume, "/b.pce", 'b');
    struct block_store *store = volume_finish(volume);
    power_on(store, "");
    press_times(BUTTON_II, 2);
    press_times(BUTTON_DOWN, CHOOSE_BIOS);
    press(BUTTON_I);
    press(BUTTON_DOWN);
    press(BUTTON_I);
    assert_int_equal(rom_byte(), 'a');
    press(BUTTON_I); // the message
    press(BUTTON_DOWN);
    press(BUTTON_I);
    assert_int_equal(rom_byte(), 'b');
    assert_string_equal(mtools(store, "mtype", "/rondo/settings.txt").out.data, "bios = /b.pce\n");

    press(BUTTON_MENU);
    press(BUTTON_DOWN);
    press(BUTTON_I);
    assert_int_equal(rom_byte(), 'a');
}

TEST(each_setting_reaches_the_console_and_the_card)
{
    enum { AT_ONCE = CONSOLE_MOUSE | CONSOLE_MULTITAP | CONSOLE_NO_SPRITE_LIMIT };
    enum { AT_RESET = CONSOLE_SUPERGRAFX, REGION_BIT = 0x40, SETTINGS = 12 };
    const int usual = CONSOLE_RUN | CONSOLE_SUPER_RAM;
    struct block_store *store = volume_finish(usual_volume());
    power_on(store, "");
    assert_int_equal(machine->soc->mode, usual | CONSOLE_ARCADE | CONSOLE_JAPAN);
    press_times(BUTTON_II, 2);
    for (int i = 0; i < SETTINGS; i++) {
        press(BUTTON_UP);
        press(BUTTON_LEFT);
    }
    assert_int_equal(machine->soc->mode, usual | CONSOLE_ARCADE | AT_ONCE);
    assert_false(machine->soc->ram[SUBJECT_PORT] & REGION_BIT);
    assert_true(machine->soc->dvi_o && machine->soc->composite_o);
    press(BUTTON_DOWN);
    press(BUTTON_LEFT);
    press_times(BUTTON_UP, FIRST_SETTING + 1 - RESET);
    press(BUTTON_I);
    assert_int_equal(machine->soc->mode,
                     usual | AT_RESET | (AT_ONCE ^ CONSOLE_MOUSE ^ CONSOLE_SIX_BUTTONS));
    assert_string_equal(
        mtools(store, "mtype", "/rondo/settings.txt").out.data,
        "menu_tone = no\nvideo = dvi\nautoboot = no\ncheats = no\nsprite_limit = no\n"
        "palette = composite\nregion = us\narcade_card = no\nsupergrafx = yes\n"
        "multitap = yes\npad = six\ndrive = fast\nimage = \n");
}

TEST(a_setting_is_kept_on_an_exfat_card)
{
    const char *path = write_scratch_text("card.img", "");
    assert_int_equal(truncate(path, 16 << 20), 0);
    MUST_RUN("mkfs.exfat", path);
    struct disc_error error;
    struct block_store *store = card_file_open(path, &error);
    power_on(store, "");
    press(BUTTON_II);
    press(BUTTON_UP);
    press(BUTTON_UP);
    press(BUTTON_I);
    assert_true(machine->soc->dvi_o);
    MUST_RUN("fsck.exfat", "-n", path);
    power_on(store, "");
    assert_true(machine->soc->dvi_o);
}
