#include "firmware/helper/background.h"
#include "firmware/helper/backup.h"
#include "firmware/helper/boot_info.h"
#include "firmware/helper/card_slot.h"
#include "firmware/helper/cheats.h"
#include "firmware/helper/console.h"
#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/exceptions.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/hbios/banks.h"
#include "firmware/helper/interrupts.h"
#include "firmware/helper/log.h"
#include "firmware/helper/memory_test.h"
#include "firmware/helper/menu/menu.h"
#include "firmware/helper/monitor/monitor.h"
#include "firmware/helper/settings_file.h"
#include "firmware/helper/version.h"

// Enough to find a dead data line. Every start waits for it; the monitor has the long test.
enum { WORDS_TESTED = 64 };

static void chores(void)
{
    card_slot_chore();
    menu_chore();
    monitor_chore();
    console_chore();
    cheats_chore();
    backup_chore();
    *panel_reg(PANEL_LEDS) = !files_are_mounted() && !backup_is_unsaved() ? LEDS_DEVICES_FOUND
                             : backup_is_unsaved()                        ? LEDS_UNSAVED
                                                                          : LEDS_RUNNING;
}

int main(void)
{
    *panel_reg(PANEL_LEDS) = LEDS_FIRMWARE_STARTED;
    cio_add(&uart_driver);
    cio_add(&terminal_driver);
    interrupts_start();

    struct disc_error error;
    bool is_understood = settings_apply(&settings, BOOT_INFO->settings, "boot", &error);
    console_apply_settings();
    log_line("Rondo " RONDO_VERSION "%s",
             BOOT_INFO->firmware_is_from_card ? ", from the card" : "");
    if (!is_understood)
        log_line("warning: %s", error.message);

    const char *fault = memory_test(helper_reg(BANK_ADDRESS(BANK_USER)), WORDS_TESTED);
    if (fault)
        panic_showing(LEDS_BAD_MEMORY, fault);
    hbios_discover();
    *panel_reg(PANEL_LEDS) = LEDS_DEVICES_FOUND;

    if (*system_reg(SYSTEM_RESTART) == RESTART_WATCHDOG)
        menu_warn("The firmware had stopped, and the watchdog has restarted it.");
    card_slot_start();
    background_run(chores);
}
