#include <inttypes.h>

#include "firmware/helper/boot_info.h"
#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/hbios/snd.h"
#include "firmware/helper/hbios/sys.h"
#include "firmware/helper/hbios/vda.h"

void hbios_discover(void)
{
    dio_add(&sd_driver);
    dio_reset(dio_add(&ram_disk_driver));
    if (flash_is_present()) {
        int flash = dio_add(&flash_driver);
        dio_reset(flash);
        if (!BOOT_INFO->firmware_is_from_card)
            sys_boot_source.unit = flash;
    }
    rtc_add(clock_chip_find());
}

static void begin_line(const char *class, int unit, const struct hbios_device *device)
{
    cio_print(CIO_CONSOLE, "%s %d: %s", class, unit, device->name);
}

static void print_disk(int unit)
{
    uint32_t kilobytes = dio_capacity(unit) / (1024 / DIO_BLOCK_BYTES);
    begin_line("Disk", unit, dio_device(unit));
    if (kilobytes)
        cio_print(CIO_CONSOLE, ", %" PRIu32 " KB\n", kilobytes);
    else
        cio_print(CIO_CONSOLE, dio_status(unit) == HB_NO_MEDIA ? ", absent\n" : ", not working\n");
}

void hbios_print_summary(void)
{
    for (int unit = 0; unit < cio_count(); unit++) {
        begin_line("Char", unit, cio_device(unit));
        if (unit == CIO_SERIAL)
            cio_print(CIO_CONSOLE, ", %" PRIu32 " baud", cio_baud(cio_query(unit)));
        cio_print(CIO_CONSOLE, "\n");
    }
    for (int unit = 0; unit < dio_count(); unit++)
        print_disk(unit);
    if (rtc_device(0)) {
        begin_line("Clock", 0, rtc_device(0));
        cio_print(CIO_CONSOLE, "\n");
    }
    begin_line("Video", 0, &vda_device);
    cio_print(CIO_CONSOLE, ", %d x %d\n", VDA_COLUMNS, VDA_ROWS);
    begin_line("Sound", 0, &snd_device);
    cio_print(CIO_CONSOLE, "\n");
}
