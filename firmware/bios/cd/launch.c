// The calls that load a program and start it, and CD_SEEK.
#include "firmware/bios/cd/boot_record.h"
#include "firmware/bios/cd/read.h"

enum { ZERO_PAGE = 0x2000, BIOS_ZERO_PAGE = 0x20EC, SHELL_RAM = 0x3800, SHELL_RAM_END = 0x4000 };
#define BIOS_ROM_ADDRESS 0xE000

// The drive has no command that only moves the head over data.
uint8_t cd_seek(void)
{
    drive_claim();
    reading_from_call(TO_NOWHERE);
    reading.records = 1;
    return drive_release(read_records());
}

static void load_or_restart(void)
{
    drive_claim();
    if (drive_release(read_as_called()))
        leave_for_title(drive_error);
}

uint8_t cd_exec(void)
{
    if (call.dh > LAST_USER_PAGE)
        leave_for_title(ERROR_PARAMETER);
    load_or_restart();
    if (call.dh >= FIRST_USER_PAGE) {
        map_bank(call.dh, call.bl);
        call.bx = PAGE_ADDRESS(call.dh);
    }
    leave_for_program(call.bx);
    return NO_RESULT;
}

static void clear_ram(register uint8_t *at, uint16_t end)
{
    do {
        at[0] = 0;
        at[1] = 0;
        at[2] = 0;
        at[3] = 0;
        at += 4;
    } while ((uint16_t)at != end);
}

// The last step of a boot. It is here because it takes the screens' pages and RAM away.
uint8_t launch_program(void)
{
    uint16_t entry = BOOT_RECORD.entry;
    uint8_t page;

    clear_ram((uint8_t *)ZERO_PAGE, BIOS_ZERO_PAGE);
    clear_ram((uint8_t *)SHELL_RAM, SHELL_RAM_END);
    for (page = FIRST_USER_PAGE; page <= LAST_USER_PAGE; ++page)
        map_bank(page, BANK_CD_RAM + BOOT_RECORD.banks[page - FIRST_USER_PAGE]);
    if (!BOOT_RECORD.program.records)
        leave_for_program(BOOT_RECORD_ADDRESS + entry);

    // As a CD_READ of bytes, which stops short of the ROM.
    call.cl = BOOT_RECORD.program.record[0];
    call.ch = BOOT_RECORD.program.record[1];
    call.dl = BOOT_RECORD.program.record[2];
    call.dh = 0;
    call.bx = BOOT_RECORD.load;
    call.ax = BIOS_ROM_ADDRESS - call.bx;
    if (BOOT_RECORD.program.records <= call.ah / (RECORD_BYTES / 256))
        call.ax = BOOT_RECORD.program.records * RECORD_BYTES;
    load_or_restart();
    leave_for_program(entry);
    return NO_RESULT;
}
