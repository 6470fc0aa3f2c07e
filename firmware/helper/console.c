#include "firmware/helper/console.h"

#include <ff.h>
#include <string.h>

#include "firmware/disc/hucard.h"
#include "firmware/helper/autoboot.h"
#include "firmware/helper/boot_info.h"
#include "firmware/helper/drive_port.h"
#include "firmware/helper/files.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/saves.h"

#define CARD_BIOS_PATH "/rondo/rondo.pce"
#define BUILT_IN_BIOS "built-in"
#define CARD_MEMORY ((uint8_t *)HELPER_CARD_BASE)

static bool load_bios(const char *path, struct hucard *card, struct disc_error *error)
{
    if (!*path)
        path = f_stat(CARD_BIOS_PATH, NULL) == FR_OK ? CARD_BIOS_PATH : BUILT_IN_BIOS;
    if (strcmp(path, BUILT_IN_BIOS) != 0)
        return hucard_load(&card_files, path, CARD_MEMORY, card, error);

    const struct boot_info *boot = (const struct boot_info *)HELPER_BOOT_INFO_BASE;
    *card = (struct hucard){.banks = boot->bios_banks};
    memcpy(CARD_MEMORY, boot->bios, card->banks * HUCARD_BANK_BYTES);
    return true;
}

static uint32_t mode_for(const struct settings *settings, const struct hucard *card, bool is_hucard)
{
    return (is_hucard ? 0 : CONSOLE_SUPER_RAM) |
           (is_hucard || settings->no_arcade_card ? 0 : CONSOLE_ARCADE) |
           (card->has_ram ? CONSOLE_CARD_RAM : 0) |
           (card->supergrafx || settings->supergrafx ? CONSOLE_SUPERGRAFX : 0) |
           (settings->us_region ? 0 : CONSOLE_JAPAN) |
           (settings->no_sprite_limit ? CONSOLE_NO_SPRITE_LIMIT : 0) |
           (settings->multitap ? CONSOLE_MULTITAP : 0) |
           (settings->pad == PAD_SIX_BUTTONS ? CONSOLE_SIX_BUTTONS : 0) |
           (settings->pad == PAD_MOUSE ? CONSOLE_MOUSE : 0);
}

bool console_start(const struct settings *settings, struct disc_error *error)
{
    const char *image = settings->image;
    bool is_hucard = hucard_has_suffix(image);
    struct hucard card;
    struct disc *disc = NULL;

    if (!saves_load(settings->save, error))
        return false;
    if (is_hucard ? !hucard_load(&card_files, image, CARD_MEMORY, &card, error)
                  : !load_bios(settings->bios, &card, error))
        return false;
    if (*image && !is_hucard && !(disc = disc_open(&card_files, image, error)))
        return false;

    uint32_t mode = mode_for(settings, &card, is_hucard);
    *control_reg(CONTROL_CARD_BANKS) = card.banks;
    *control_reg(CONTROL_MODE) = mode;
    drive_port_start(settings->fast_drive);
    drive_port_insert(disc);
    if (disc && !settings->no_autoboot)
        autoboot_start();
    *control_reg(CONTROL_MODE) = mode | CONSOLE_RUN;
    return true;
}
