// The boot ROM, on the board's top from power-on.
#include "firmware/disc/hucard.h"
#include "firmware/helper/boot/boot.h"
#include "firmware/helper/boot/package.h"
#include "firmware/helper/boot_info.h"
#include "gen/board_regs.h"
#include "gen/helper_regs.h"
#include "tests/board/complaint.h"
#include "tests/board/flash.h"

static struct board *board;
static struct bytes firmware, bios;
static uint32_t led_history; // a byte a change, the latest lowest

static void plug_in(size_t bios_bytes)
{
    board = board_new(fpga_from_rtl(0), NULL);
    random_fill(board->sdram->bytes + HELPER_BOOT_INFO_BASE, 4 * HUCARD_BANK_BYTES);
    firmware = read_file(LEAST_FIRMWARE);
    bios = (struct bytes){test_allocate(bios_bytes), bios_bytes};
    random_fill(bios.data, bios.size);
    flash_packages(board, firmware, bios);
    led_history = 0;
}

// Says whether the firmware was started.
static bool boot(void)
{
    const struct fpga *fpga = board->fpga;
    while (!(fpga->out.led & BOOT_FAILED) && !(led_history && fpga->probes.soc_in_reset)) {
        assert_true(board->master_clocks < 400000);
        board_step(board);
        if (fpga->out.led != (uint8_t)led_history && !fpga->probes.soc_in_reset)
            led_history = led_history << 8 | fpga->out.led;
    }
    assert_no_complaint(board->sdram->complaint);
    return fpga->probes.soc_in_reset;
}

static const struct boot_info *boot_info(void)
{
    return (const struct boot_info *)(board->sdram->bytes + HELPER_BOOT_INFO_BASE);
}

TEST(the_firmware_and_the_bios_are_loaded_and_the_firmware_runs)
{
    plug_in(HUCARD_BANK_BYTES);
    assert_true(boot());
    assert_int_equal(led_history, 0x010307);
    assert_string_equal(board->terminal, "");
    assert_memory_equal(board->sdram->bytes + HELPER_RAM_BASE, firmware.data, firmware.size);
    assert_string_equal(boot_info()->settings, "");
    assert_int_equal(boot_info()->bios_banks, 1);
    assert_memory_equal(boot_info()->bios, bios.data, bios.size);
    assert_true(boot_info()->bios_in_place && !boot_info()->firmware_is_from_card);

    for (int clock = 0; clock < 5000 && !board->fpga->probes.console_running; clock++)
        board_step(board);
    assert_true(board->fpga->probes.console_running);
    assert_memory_equal(board->sdram->bytes + HELPER_CARD_BASE, bios.data, bios.size);
}

TEST(firmware_with_one_wrong_bit_is_refused)
{
    plug_in(4);
    board->flash[FLASH_FIRMWARE + sizeof(struct package_header) + firmware.size - 1] ^= 0x80;
    assert_false(boot());
    assert_int_equal(board->fpga->out.led, BOOT_LOADING_FIRMWARE | BOOT_FAILED);
    assert_contains(board->terminal, "firmware in the flash is absent or damaged");
}

TEST(a_damaged_bios_is_reported_and_left_to_the_firmware)
{
    plug_in(HUCARD_BANK_BYTES);
    board->flash[FLASH_BIOS + offsetof(struct package_header, bytes) + 3] = 0xFF;
    assert_true(boot());
    assert_int_equal(boot_info()->bios_banks, 0);
    assert_contains(board->terminal, "BIOS in the flash is absent or damaged");
}

TEST(a_dead_address_or_data_line_of_the_sdram_is_found)
{
    for (int fault = 0; fault < 2; fault++) {
        plug_in(4);
        *(fault ? &board->sdram->stuck_data : &board->sdram->stuck_address) = 1 << 12;
        assert_false(boot());
        assert_int_equal(board->fpga->out.led, BOOT_TESTING_MEMORY | BOOT_FAILED);
        assert_contains(board->terminal, "SDRAM failed");
    }
}
