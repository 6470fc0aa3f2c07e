// One read to each destination, as long as the script says.
#include "tests/bios/programs/frame/frame.h"

// The first banks are empty space, since 128 records would reach this program.
enum { FREE_MEMORY = 0x6000, WINDOW = 4, FIRST_BANK = 0x60 };

void run_checks(void)
{
    static uint8_t records[4];
    cd_read(SCRIPT_RECORD, TO_MEMORY_BYTES, (uint16_t)records, sizeof records);
    CHECK(cd_read(DATA_RECORD, TO_MEMORY_RECORDS, FREE_MEMORY, records[0]), 0);
    CHECK(cd_read(DATA_RECORD, WINDOW, FIRST_BANK, records[1]), 0);
    CHECK(cd_read(DATA_RECORD, TO_VRAM_RECORDS, 0, records[2]), 0);
    CHECK(ad_trans(DATA_RECORD, records[3], 0), 0);
}
