// The least firmware that starts the console on the BIOS that the boot ROM brought.
#include "firmware/helper/boot_info.h"
#include "firmware/helper/hardware.h"

__attribute__((used, section(".start"))) static _Noreturn void start(void)
{
    *helper_reg(HELPER_CONTROL_BASE + CONTROL_CARD_BANKS) = BOOT_INFO->bios_banks;
    *helper_reg(HELPER_CONTROL_BASE + CONTROL_MODE) = CONSOLE_RUN | CONSOLE_JAPAN;
    for (;;)
        sleep_until_interrupt();
}
