// The boot ROM: tests the SDRAM, copies the firmware and the BIOS from the flash, and starts the
// firmware. It has no variables, and its stack is in stream RAM.
#include "firmware/helper/boot/boot.h"

#include <stddef.h>

#include "firmware/disc/hucard.h"
#include "firmware/helper/boot/package.h"
#include "firmware/helper/boot_info.h"
#include "firmware/helper/hardware.h"
#include "gen/board_regs.h"

enum {
    FLASH_READ = 0x03,
    CLOCKS_A_BIT = 186, // 115,200 baud
    SDRAM_ADDRESS_BITS = 25,
    // The same memory, which the cache takes for another: stores here leave its copy of the ROM be.
    FIRMWARE_ALIAS = HELPER_RAM_BASE + (1 << SDRAM_ADDRESS_BITS),
    TEST_BASE = HELPER_BOOT_INFO_BASE + 0x2000,
    TEST_PATTERNS = TEST_BASE + 0x300,
};

static void show(uint32_t leds)
{
    *helper_reg(HELPER_PANEL_BASE + PANEL_LEDS) = leds;
}

static void say(const char *text)
{
    *helper_reg(HELPER_UART_BASE + UART_DIVISOR) = CLOCKS_A_BIT;
    while (*text)
        *helper_reg(HELPER_UART_BASE + UART_DATA) = *text++;
    while (*helper_reg(HELPER_UART_BASE + UART_SENDING)) {
    }
}

static _Noreturn void give_up(enum boot_leds step, const char *message)
{
    say(message);
    show(step | BOOT_FAILED);
    for (;;) {
    }
}

// Tries every address line, data line and byte mask. A write does not fill the cache, so each
// first read comes from the chip.
static bool memory_works(void)
{
    volatile uint32_t *patterns = helper_reg(TEST_PATTERNS);
    for (uint32_t bit = 2; bit < SDRAM_ADDRESS_BITS; bit++)
        *helper_reg(TEST_BASE ^ 1U << bit) = bit;
    *helper_reg(TEST_BASE) = 0;
    for (uint32_t bit = 0; bit < 32; bit++) {
        patterns[bit] = ~0U;
        ((volatile uint8_t *)&patterns[bit])[bit / 8] = ~(1U << bit % 8);
    }

    uint32_t wrong = *helper_reg(TEST_BASE);
    for (uint32_t bit = 2; bit < SDRAM_ADDRESS_BITS; bit++)
        wrong |= *helper_reg(TEST_BASE ^ 1U << bit) ^ bit;
    for (uint32_t bit = 0; bit < 32; bit++)
        wrong |= patterns[bit] ^ ~(1U << bit);
    return !wrong;
}

static volatile uint32_t *flash_reg(uint32_t offset)
{
    return helper_reg(HELPER_FLASH_BASE + offset);
}

static uint32_t next_flash_word(void)
{
    return *flash_reg(FLASH_NEXT);
}

// Stores the payload twice. Returns its size, or 0 if the package is absent or damaged.
static uint32_t load(enum package_kind kind, uint32_t start, uint32_t end, uint32_t *to,
                     uint32_t *also_to)
{
    *flash_reg(FLASH_SELECT) = 1;
    *flash_reg(FLASH_WORD) = FLASH_READ | __builtin_bswap32(start);
    next_flash_word();

    struct package_header header;
    header.magic = next_flash_word();
    header.kind = next_flash_word();
    header.bytes = next_flash_word();
    header.crc = next_flash_word();
    uint32_t bytes =
        package_header_fits(&header, kind, end - start - sizeof header) ? header.bytes : 0;

    uint32_t crc = 0;
    for (const uint32_t *past = to + bytes / 4; to != past; to++) {
        uint32_t word = next_flash_word();
        *to = *also_to++ = word;
        crc = package_crc_add(crc, word);
    }
    *flash_reg(FLASH_SELECT) = 0;
    return crc == header.crc ? bytes : 0;
}

static _Noreturn __attribute__((used)) void boot(void)
{
    show(BOOT_TESTING_MEMORY);
    if (!memory_works())
        give_up(BOOT_TESTING_MEMORY, "boot: the SDRAM failed its test\r\n");

    show(BOOT_LOADING_FIRMWARE);
    uint32_t *firmware = (uint32_t *)FIRMWARE_ALIAS;
    if (!load(PACKAGE_FIRMWARE, FLASH_FIRMWARE, FLASH_BIOS, firmware, firmware))
        give_up(BOOT_LOADING_FIRMWARE,
                "boot: the firmware in the flash is absent or damaged; run make flash\r\n");

    // The firmware can do without this BIOS if the card has one.
    show(BOOT_LOADING_BIOS);
    for (uint32_t offset = 0; offset < offsetof(struct boot_info, bios); offset += 4)
        *helper_reg(HELPER_BOOT_INFO_BASE + offset) = 0;
    uint32_t bytes = load(PACKAGE_BIOS, FLASH_BIOS, FLASH_END, (uint32_t *)BOOT_INFO->bios,
                          (uint32_t *)HELPER_CARD_BASE);
    BOOT_INFO->bios_banks = bytes / HUCARD_BANK_BYTES;
    BOOT_INFO->bios_in_place = bytes != 0;
    if (!bytes)
        say("boot: the BIOS in the flash is absent or damaged; run make flash\r\n");

    __asm__ volatile("" : : : "memory");
    *helper_reg(BOARD_START_FIRMWARE) = 0;
    for (;;) {
    }
}

// The first instruction.
__attribute__((naked, used, section(".start"))) static void start(void)
{
    __asm__("li sp, %0\n j boot" : : "i"(HELPER_STREAM_BASE + 0x1000));
}
