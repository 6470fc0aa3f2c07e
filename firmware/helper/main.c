#include "firmware/helper/boot_info.h"
#include "firmware/helper/console.h"
#include "firmware/helper/drive_port.h"
#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/files.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/interrupts.h"
#include "firmware/helper/log.h"

enum { USUAL_BAUD = 115200, FAST_BAUD = 921600, SETTINGS_FILE_BYTES = 8192 };

static struct settings settings;

static void read_settings(void)
{
    char text[SETTINGS_FILE_BYTES + 1];
    const char *cause;
    int64_t size = files_load(SETTINGS_PATH, text, SETTINGS_FILE_BYTES, &cause);
    if (size > SETTINGS_FILE_BYTES) {
        log_line("warning: %s: over %d bytes, so not read", SETTINGS_PATH, SETTINGS_FILE_BYTES);
    } else if (size > 0) {
        text[size] = '\0';
        settings_apply(&settings, text, SETTINGS_PATH);
    }
    settings_apply(&settings, ((struct boot_info *)HELPER_BOOT_INFO_BASE)->settings, "boot");

    log_enable_trace(settings.trace_drive);
    if (settings.fast_serial)
        cio_set_baud(CIO_CONSOLE, FAST_BAUD);
}

int main(void)
{
    cio_set_baud(cio_add(&uart_driver), USUAL_BAUD);
    dio_add(&sd_driver);
    interrupts_start();

    struct disc_error error;
    const char *cause = files_mount();
    if (cause) {
        log_line("error: %s", cause);
    } else {
        read_settings();
        if (!console_start(&settings, &error))
            log_line("error: %s", error.message);
    }

    for (;;) {
        SLEEP_UNTIL(drive_port_wants_fetch());
        drive_port_fetch();
    }
}
