#include "firmware/helper/cheats.h"

#include <stdio.h>
#include <stdlib.h>

#include "firmware/disc/hucard.h"
#include "firmware/disc/text.h"
#include "firmware/helper/background.h"
#include "firmware/helper/boot_info.h"
#include "firmware/helper/cheat_list.h"
#include "firmware/helper/hbios/banks.h"
#include "firmware/helper/settings_file.h"
#include "firmware/helper/timer.h"

enum { SUPER_RAM_BANK = 0x68, CD_RAM_BANK = 0x80, WORK_RAM_BANK = 0xF8, PERIOD = TIMER_HZ / 60 };

static struct cheat_list list;
static bool is_hucard, rom_is_patched;

static bool is_in_rom(const struct cheat *cheat)
{
    return cheat->bank < (is_hucard ? CD_RAM_BANK : SUPER_RAM_BANK);
}

static void patch_ram(const struct cheat *cheat)
{
    bool in_work_ram = cheat->bank >= WORK_RAM_BANK;
    uint32_t place =
        (cheat->bank - (in_work_ram ? WORK_RAM_BANK : SUPER_RAM_BANK)) * CHEAT_BANK_BYTES +
        cheat->offset;
    uint8_t bank = in_work_ram ? BANK_WORK_RAM : BANK_CD_RAM + place / BANK_BYTES;
    bank_write(bank, place % BANK_BYTES, &cheat->value, 1);
}

// Each cheat changes places with the ROM's byte, so going through them backwards undoes it.
static void set_rom_patched(bool patched)
{
    for (int i = 0; patched != rom_is_patched && i < list.count; i++) {
        struct cheat *cheat = &list.cheats[patched ? i : list.count - 1 - i];
        if (!is_in_rom(cheat))
            continue;
        uint8_t *byte =
            (uint8_t *)HELPER_CARD_BASE + cheat->bank * CHEAT_BANK_BYTES + cheat->offset;
        uint8_t old = *byte;
        *byte = cheat->value;
        cheat->value = old;
        BOOT_INFO->bios_in_place = false;
    }
    rom_is_patched = patched;
}

void cheats_drop(void)
{
    set_rom_patched(false);
    list.count = 0;
}

bool cheats_load(const char *image, struct disc_error *error)
{
    char path[FILES_PATH_BYTES + sizeof CHEATS_SUFFIX];
    snprintf(path, sizeof path, "%.*s%s", (int)(path_suffix(image) - image), image, CHEATS_SUFFIX);
    cheats_drop();
    is_hucard = hucard_has_suffix(image);

    struct file_contents file;
    const char *cause = files_load(path, CHEATS_FILE_BYTES, &file);
    if (cause == FILES_ABSENT)
        return true;
    if (cause)
        snprintf(error->message, sizeof error->message, "%.900s: %s", path, cause);
    bool good = !cause && cheat_list_parse(&list, file.bytes, file.size, path, error);
    free(file.bytes);
    set_rom_patched(!settings.choices[SETTING_NO_CHEATS]);
    background_ask_for_chores();
    return good;
}

void cheats_chore(void)
{
    bool wanted = !settings.choices[SETTING_NO_CHEATS];
    set_rom_patched(wanted);
    for (int i = 0; wanted && i < list.count; i++) {
        if (!is_in_rom(&list.cheats[i])) {
            patch_ram(&list.cheats[i]);
            background_chores_at(timer_now() + PERIOD);
        }
    }
}
