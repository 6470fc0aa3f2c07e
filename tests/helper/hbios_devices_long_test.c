// The character, disk, clock and sound functions, by ecall. The numbers are those of the RomWBW
// System Guide.
#include <string.h>

#include "tests/helper/screen.h"

enum { NOT_IMPLEMENTED = -2, INVALID_FUNCTION = -3, INVALID_UNIT = -4, OUT_OF_RANGE = -6 };
enum { NO_MEDIA = -7, NO_HARDWARE = -8, IO_ERROR = -9, READ_ONLY = -10, BAD_CONFIGURATION = -12 };
enum { CARD, RAM_DISK, FLASH, BY_LBA = 0x8000, BLOCK = 512 };

TEST(unknown_functions_and_units_give_their_codes)
{
    power_on_usual();
    static const uint16_t functions[] = {0x0700, 0x1C00, 0x2900, 0x3000, 0x5800, 0xFD00, 0xF830};
    static const uint16_t units[] = {0x0302, 0x1003, 0x2801, 0x4301, 0x5701};
    static const uint16_t undefined[] = {0x1600, 0x1900, 0x2600, 0x2700, 0xF700};
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        assert_int_equal(call(functions[i], 0, 0).a, INVALID_FUNCTION);
    for (size_t i = 0; i < COUNT_OF(units); i++)
        assert_int_equal(call(units[i], 0, 0).a, INVALID_UNIT);
    for (size_t i = 0; i < COUNT_OF(undefined); i++)
        assert_int_equal(call(undefined[i], 0, 0).a, NOT_IMPLEMENTED);
}

TEST(the_serial_port_sends_waits_and_counts)
{
    power_on_usual();
    assert_contains(monitor("call 0180 2A"), "*A=0");
    assert_int_equal(call(0x0200, 0, 0).a, 0);
    assert_in_range(call(0x0300, 0, 0).a, 2020, 2047);

    forget_serial_text();
    type("call 0000\r");
    run_ms(5);
    assert_null(strstr(serial_text, "A="));
    type("\xE7");
    run_until_said("\n> ");
    assert_int_equal(registers_in(serial_text).de, 0xE7);

    // Three more bytes arrive during a note.
    must_call(0x5600, 0, 2);
    forget_serial_text();
    type("call 5400\rcall 0200\r   ");
    run_until_said("A=3 ");
}

TEST(line_characteristics_set_the_rate_and_read_back)
{
    power_on_usual();
    assert_int_equal(must_call(0x0500, 0, 0).de, 0x1C03); // 75 * 2^12 * 3
    must_call(0x0400, 0x0D03, 0);                         // 75 * 2^13
    assert_int_equal(machine->soc->uart_divisor, 35);     // 21,477,273 / 614,400
    must_call(0x0400, 0xFFFF, 0);
    assert_int_equal(call(0x0400, 0x0003, 0).a, OUT_OF_RANGE);
    assert_int_equal(call(0x0400, 0x1902, 0).a, BAD_CONFIGURATION);
    assert_int_equal(must_call(0x0580, 0, 0).de, 0x0D03);

    struct registers uart = must_call(0x0600, 0, 0), terminal = must_call(0x0601, 0, 0);
    assert_int_equal(uart.bc & 0xFF, 0);
    assert_int_equal(uart.de, 0x0000);
    assert_int_equal(terminal.bc & 0xFF, 1);
    assert_int_equal(terminal.de, 0x2000);
}

// Writes the zero-ended text at a0 to unit 1.
static void send_to_terminal(const char *text)
{
    uint32_t code = PLACE_CODE(0, 0x00050293, // mv t0, a0
                               0x0002C603,    // lbu a2, 0(t0)
                               0x00060A63,    // beqz a2, +20
                               0x10100593,    // li a1, 0x0101
                               0x00000073,    // ecall
                               0x00128293,    // addi t0, t0, 1
                               0xFEDFF06F,    // j -20
                               0x00008067);   // ret
    static size_t offset = 0x100;
    memcpy(user_memory() + offset, text, strlen(text) + 1);
    monitor("execute %X %zX", code, USER_ADDRESS + offset);
    offset += (strlen(text) + 32) & ~31U;
}

TEST(the_terminal_obeys_ansi_sequences_and_takes_utf8)
{
    enum { YELLOW = 0x1FA, BLUE = 0x005 };
    power_on_usual();
    send_to_terminal("gone\r\nabcdef\b\bX\tT\33[3;5H漢字\33[s\33[2B\33[3Dv\33[A\33[Cw\33[u!"
                     "\33[7;1Hleft right\33[6D\33[K\33[8;1Hleft right\33[6D\33[1K"
                     "\33[10;55Hwrap\33[12;1Hbelow\33[12;3H\33[J"
                     "\33[18;1H\n\33[1;33;44mA\33[0m");
    look();
    assert_int_equal(screen_row_of("gone"), -1);
    assert_true(screen_has_at(0, 0, "abcdXf  T"));
    assert_true(screen_has_at(1, 4, "漢字!"));
    assert_true(screen_has_at(2, 7, "w"));
    assert_true(screen_has_at(3, 5, "v"));
    assert_true(screen_has_at(5, 0, "left      "));
    assert_true(screen_has_at(6, 0, "     right"));
    assert_true(screen_has_at(8, 54, "wr") && screen_has_at(9, 0, "ap"));
    assert_true(screen_has_at(10, 0, "be   "));
    assert_true(screen_has_at(17, 0, "A"));
    assert_int_equal(screen_dot(17, 0, 0, 0), BLUE);
    assert_int_equal(screen_dot(17, 0, 0, 8), YELLOW);

    press(BUTTON_I);
    assert_int_equal(call(0x0201, 0, 0).a, 1);
    assert_int_equal(must_call(0x0001, 0, 0).de, '\r');
}

static void assert_block_is(struct block_store *store, uint64_t block, const uint8_t *expected)
{
    uint8_t data[BLOCK];
    assert_true(store->read(store, block, data));
    assert_memory_equal(data, expected, BLOCK);
}

TEST(the_card_is_read_written_and_verified_by_lba_and_by_chs)
{
    struct block_store *store = volume_finish(usual_volume());
    power_on(store, PLAY_HUCARD);
    uint8_t *memory = user_memory();
    random_fill(memory, 3 * BLOCK);
    must_call(0x1200, BY_LBA | 1, 0x0234);
    assert_int_equal(must_call(0x1400, USER_BANK << 8 | 2, 0).de & 0xFF, 2);
    must_call(0x1400, USER_BANK << 8 | 1, 2 * BLOCK);
    for (int i = 0; i < 3; i++)
        assert_block_is(store, 0x10234 + i, memory + i * BLOCK);

    struct registers geometry = must_call(0x1B00, 0, 0);
    assert_int_equal(geometry.de, 0x9010);
    assert_int_equal(geometry.hl, store->blocks / 256);
    assert_int_equal(geometry.bc, BLOCK);
    must_call(0x1200, 0x0305, 0x102);
    must_call(0x1300, (USER_BANK + 1) << 8 | 2, 0x10);
    assert_memory_equal(memory + 0x8010, memory + BLOCK, 2 * BLOCK);

    memory[2 * BLOCK] ^= 1;
    must_call(0x1200, BY_LBA | 1, 0x0234);
    struct registers verified = call(0x1500, 3, 0);
    assert_int_equal(verified.a, IO_ERROR);
    assert_int_equal(verified.de, 2);
}

TEST(a_read_stops_at_a_bad_block_and_the_status_tells_until_a_reset)
{
    struct block_store *store = volume_finish(usual_volume());
    power_on(store, PLAY_HUCARD);
    must_call(0x1200, BY_LBA | (store->blocks - 1) >> 16, (store->blocks - 1) & 0xFFFF);
    struct registers read = call(0x1300, USER_BANK << 8 | 3, 0);
    assert_int_equal(read.a, OUT_OF_RANGE);
    assert_int_equal(read.de & 0xFF, 1);
    assert_int_equal(call(0x1000, 0, 0).a, OUT_OF_RANGE);
    must_call(0x1100, 0, 0);
    must_call(0x1000, 0, 0);

    sd_card_remove(machine->card);
    assert_int_equal(must_call(0x1800, 0, 0).de, 4);
    struct registers media = call(0x1800, 1, 0);
    assert_int_equal(media.a, NO_MEDIA);
    assert_int_equal(media.de, 0);
    assert_int_equal(call(0x1A00, 0, 0).a, NO_MEDIA);
    assert_int_equal(call(0x1B00, 0, 0).a, NO_MEDIA);
}

TEST(the_three_disks_describe_themselves_and_the_flash_is_read_only)
{
    struct block_store *store = volume_finish(usual_volume());
    const struct {
        uint32_t attributes, type, media, blocks;
    } units[] = {[CARD] = {0x50, 0x6000, 4, store->blocks},
                 [RAM_DISK] = {0x28, 0x0000, 2, 2048},
                 [FLASH] = {0x38, 0x0001, 1, 8192}};
    power_on(store, PLAY_HUCARD);
    for (int unit = CARD; unit <= FLASH; unit++) {
        struct registers device = must_call(0x1700 | unit, 0, 0),
                         size = must_call(0x1A00 | unit, 0, 0);
        assert_int_equal(device.bc & 0xFF, units[unit].attributes);
        assert_int_equal(device.de, units[unit].type);
        assert_int_equal(must_call(0x1800 | unit, 1, 0).de, units[unit].media);
        assert_int_equal(size.de << 16 | size.hl, units[unit].blocks);
        assert_int_equal(size.bc, BLOCK);
    }

    uint8_t *flash = test_allocate(0x12400 + BLOCK);
    random_fill(flash + 0x12400, BLOCK);
    machine->flash_contents = (struct blob){flash, 0x12400 + BLOCK};
    must_call(0x1200 | FLASH, BY_LBA, 0x12400 / BLOCK);
    must_call(0x1300 | FLASH, USER_BANK << 8 | 1, 0);
    assert_int_equal(call(0x1400 | FLASH, USER_BANK << 8 | 1, 0).a, READ_ONLY);

    must_call(0x1200 | RAM_DISK, BY_LBA, 2047);
    must_call(0x1400 | RAM_DISK, USER_BANK << 8 | 1, 0);
    must_call(0x1200 | RAM_DISK, BY_LBA, 2047);
    must_call(0x1300 | RAM_DISK, USER_BANK << 8 | 1, BLOCK);
    assert_memory_equal(user_memory() + BLOCK, flash + 0x12400, BLOCK);
}

static void power_on_with_clock(enum rtc_chip_kind kind)
{
    assemble(volume_finish(usual_volume()), PLAY_HUCARD);
    rtc_chip_init(&machine->state.rtc, kind);
    run_until_said("Sound 0: tone\n");
}

static void check_clock(const char *name, const char *expected_registers, int first, int count)
{
    assert_contains(serial_text, name);
    assert_int_equal(must_call(0x2800, 0, 0).de, 0x4000);
    memcpy(user_memory(), "\x28\x02\x28\x23\x59\x58", 6);
    must_call(0x2100, 0, 0);
    assert_memory_equal(machine->state.rtc.registers + first, expected_registers, count);
    machine->state.rtc.counted_to -= 3ULL * MASTER_CLOCK_HZ;
    must_call(0x2000, 0, 0x20);
    assert_memory_equal(user_memory() + 0x20, "\x28\x02\x29\x00\x00\x01", 6);

    memcpy(user_memory(), "\x27\x02\x29", 3);
    assert_int_equal(call(0x2100, 0, 0).a, OUT_OF_RANGE);
}

TEST(the_mcp7940n_keeps_the_time_and_64_bytes)
{
    power_on_with_clock(RTC_CHIP_MCP7940N);
    check_clock("Clock 0: MCP7940N", "\xD8\x59\x23\x09\x28\x02\x28", 0, 7);
    uint8_t *memory = user_memory();
    random_fill(memory, 64);
    must_call(0x2500, 0, 0);
    must_call(0x233F, memory[63] ^= 0xFF, 0);
    assert_memory_equal(machine->state.rtc.registers + 0x20, memory, 64);
    assert_int_equal(must_call(0x2207, 0, 0).de, memory[7]);
    must_call(0x2400, 0, 0x100);
    assert_memory_equal(memory + 0x100, memory, 64);
    assert_int_equal(call(0x2240, 0, 0).a, OUT_OF_RANGE);

    machine->state.rtc.registers[0] = 0;
    assert_int_equal(call(0x2000, 0, 0).a, BAD_CONFIGURATION);
}

TEST(the_pcf8523_keeps_only_the_time_and_a_board_may_have_neither)
{
    power_on_with_clock(RTC_CHIP_PCF8523);
    check_clock("Clock 0: PCF8523", "\0\x58\x59\x23\x28\0\x02\x28", 2, 8);
    assert_int_equal(call(0x2200, 0, 0).a, NO_HARDWARE);

    power_on_with_clock(RTC_CHIP_ABSENT);
    assert_null(strstr(serial_text, "Clock"));
    assert_int_equal(call(0x2000, 0, 0).a, NO_HARDWARE);
    assert_int_equal(must_call(0xF820, 0, 0).de, 0);
}

static struct {
    uint64_t first_rise, last_rise, sounding;
    int rises, peak;
    int16_t level;
} heard;

static void listen(struct machine *playing)
{
    int16_t level = (int16_t)playing->soc->left_o;
    if (level > 0 && heard.level <= 0) {
        heard.first_rise = heard.rises++ ? heard.first_rise : playing->state.clocks;
        heard.last_rise = playing->state.clocks;
    }
    heard.peak = level > heard.peak ? level : heard.peak;
    heard.sounding += level != 0;
    heard.level = level;
}

TEST(the_manuals_example_plays_middle_c_at_half_volume)
{
    power_on_usual();
    must_call(0x5100, 0, 0x80);
    must_call(0x5300, 0, 152);
    must_call(0x5400, 0x0100, 0);
    machine->on_clock = listen;
    run_frames(4);
    double hertz = (heard.rises - 1.0) * MASTER_CLOCK_HZ / (heard.last_rise - heard.first_rise);
    assert_float_equal(hertz, 261.63, 0.3);
    assert_int_equal(heard.peak, 0x80 * 16);

    assert_int_equal(must_call(0x5500, 2, 0).hl, 0x80);
    assert_int_equal(must_call(0x5500, 3, 0).hl, 2565); // 21,477,273 / 32 / 261.63
    must_call(0x5000, 0, 0);
    assert_int_equal(machine->soc->left_o, 0);
    assert_int_equal(must_call(0x5500, 2, 0).hl, 0);
}

TEST(a_note_with_a_duration_ends_before_the_call_does)
{
    power_on_usual();
    assert_int_equal(call(0x5200, 0, 0x10000).a, -1);
    assert_int_not_equal(call(0x5300, 0, 1000).a, 0);
    must_call(0x5100, 0, 0xFF);
    must_call(0x5200, 0, 100);
    must_call(0x5600, 0, 10);
    machine->on_clock = listen;
    must_call(0x5400, 0, 0);
    assert_in_range(heard.sounding, MASTER_CLOCK_HZ * 0.0099, MASTER_CLOCK_HZ * 0.0112);
    assert_int_equal(machine->soc->left_o, 0);

    assert_int_equal(must_call(0x5500, 1, 0).bc, 0x0100);
    assert_int_equal(must_call(0x5500, 4, 0).bc >> 8, 3);
    assert_int_equal(must_call(0x5700, 0, 0).de, 0x2000);
}
