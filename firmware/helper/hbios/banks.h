// The console's memories as banks of 32 KB. As on a Z80 under HBIOS, an address below $8000 lies
// in the bank; any other is the helper's own, whatever the bank.
#ifndef RONDO_BANKS_H
#define RONDO_BANKS_H

#include "firmware/helper/hbios/hbios.h"
#include "gen/helper_regs.h"

enum {
    BANK_BYTES = 0x8000,
    BANK_CARD = 0x00, // the BIOS or the HuCard
    BANK_ARCADE_RAM = 0x80,
    BANK_CD_RAM = 0xC0, // the console's banks $68-$87
    BANK_USER = 0xC8,
    BANK_HEAP = 0xC9,
    BANK_RAM_DISK = 0xD0,
    RAM_DISK_BANKS = 32,
    BANK_WORK_RAM = 0xFE,
    BANK_BACKUP_RAM = 0xFF,
};

// For the banks that are in SDRAM: all but the last two.
#define BANK_ADDRESS(bank) ((uint32_t)(bank)*BANK_BYTES ^ HELPER_CARD_BASE)

// HB_TIMEOUT if the console leaves its work RAM no free cycle.
enum hbios_status bank_read(uint8_t bank, uint32_t address, void *buffer, size_t length);
enum hbios_status bank_write(uint8_t bank, uint32_t address, const void *buffer, size_t length);

#endif
