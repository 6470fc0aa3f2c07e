#include "tests/board/flash.h"

#include <string.h>
#include <zlib.h>

#include "firmware/helper/boot/package.h"
#include "gen/board_regs.h"

void flash_the_product(struct board *board)
{
    struct bytes contents = read_file("build/ulx3s/flash.bin");
    assert_true(contents.size <= FLASH_END - FLASH_FIRMWARE);
    memcpy(board->flash + FLASH_FIRMWARE, contents.data, contents.size);
}

static void put_package(uint8_t *place, enum package_kind kind, struct bytes payload)
{
    struct package_header header = {PACKAGE_MAGIC, kind, payload.size,
                                    crc32(0, payload.data, payload.size)};
    memcpy(place, &header, sizeof header);
    memcpy(place + sizeof header, payload.data, payload.size);
}

void flash_packages(struct board *board, struct bytes firmware, struct bytes bios)
{
    put_package(board->flash + FLASH_FIRMWARE, PACKAGE_FIRMWARE, firmware);
    put_package(board->flash + FLASH_BIOS, PACKAGE_BIOS, bios);
}
