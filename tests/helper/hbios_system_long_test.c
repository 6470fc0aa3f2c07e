// The system functions by ecall.
#include <string.h>

#include "gen/helper_regs.h"
#include "tests/helper/screen.h"

enum { INVALID_FUNCTION = -3, INVALID_UNIT = -4, OUT_OF_MEMORY = -5, OUT_OF_RANGE = -6 };
enum { CARD_BANK = 0x00, CD_RAM_BANK = 0xC0, WORK_RAM_BANK = 0xFE, BACKUP_BANK = 0xFF };

TEST(the_system_tells_its_version_units_memory_and_speed)
{
    static const uint8_t counts[][2] = {{0x00, 2}, {0x10, 3}, {0x20, 1}, {0x40, 1}, {0x50, 1}};
    power_on_usual();
    assert_int_equal(must_call(0xF100, 0, 0).de, 0x3100);
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        assert_int_equal(must_call(0xF800 | counts[i][0], 0, 0).de, counts[i][1]);
    assert_int_equal(must_call(0xF8F1, 0, 0).de, 0x8080);
    assert_int_equal(must_call(0xF8F2, 0, 0).de & 0xFF, USER_BANK);

    struct registers cpu = must_call(0xF8F0, 0, 0), speed = must_call(0xF8F3, 0, 0);
    assert_int_equal(cpu.de, HELPER_CLOCK_MULTIPLE * MASTER_CLOCK_HZ / 1000);
    assert_int_equal(cpu.hl & 0xFF, HELPER_CLOCK_MULTIPLE * MASTER_CLOCK_HZ / 1000000);
    assert_int_equal(cpu.bc, 21477);
    assert_int_equal(speed.hl << 16 | speed.de, 0x01FFFF);
    must_call(0xF9F3, 0xFFFF, 1);
    assert_int_not_equal(call(0xF9F3, 0xFFFF, 2).a, 0);

    assert_int_equal(must_call(0xF8E0, 0, 0).de, 0x0200); // the flash
    must_call(0xF9E0, 0x0107, 0x33);
    struct registers boot = must_call(0xF8E0, 0, 0);
    assert_int_equal(boot.hl << 16 | boot.de, 0x330107);
}

TEST(ticks_and_seconds_count_on_from_what_they_are_set_to)
{
    power_on_usual();
    must_call(0xF9D0, 0x0001, 0xFFF0);
    must_call(0xF9D1, 0x1234, 0x5678);
    // Past the 200 seconds at which the hardware's count wraps.
    for (int i = 0; i < 100; i++)
        skip_ms(2505);
    struct registers ticks = must_call(0xF8D0, 0, 0), seconds = must_call(0xF8D1, 0, 0);
    assert_int_equal(ticks.bc & 0xFF, 60);
    assert_in_range((ticks.de << 16 | ticks.hl) - 0x1FFF0, 15030, 15036);
    assert_int_equal(seconds.de << 16 | seconds.hl, 0x12345678 + 250);
    assert_in_range(seconds.bc & 0xFF, 30, 36);
}

TEST(peek_poke_and_copy_reach_each_of_the_consoles_memories)
{
    power_on_usual();
    uint8_t *cd_ram = machine->memory + 0x200000, *ram = machine->soc->ram;
    assert_int_equal(must_call(0xFA00, CARD_BANK << 8, 0x1FFF).de & 0xFF, 0xE0);
    assert_int_equal(must_call(0xFA00, BACKUP_BANK << 8, 2).de & 0xFF, 'B');
    assert_int_equal(must_call(0xFA00, WORK_RAM_BANK << 8, SUBJECT_ROM_BYTE).de & 0xFF, 'a');
    for (int value = 1; value <= 2; value++) {
        cd_ram[0x8005] = value; // behind the cache's back, as the console writes
        assert_int_equal(must_call(0xFA00, (CD_RAM_BANK + 1) << 8, 5).de & 0xFF, value);
    }
    must_call(0xFB00, BACKUP_BANK << 8 | 0x77, 0x7FF);
    assert_int_equal(machine->soc->backup_ram[0x7FF], 0x77);

    random_fill(cd_ram, 600);
    must_call(0xF400, WORK_RAM_BANK << 8 | CD_RAM_BANK, 600);
    must_call(0xF500, SUBJECT_SPARE, 0);
    must_call(0xF500, SUBJECT_SPARE + 700, 0);
    assert_memory_equal(ram + SUBJECT_SPARE, cd_ram, 600);
    assert_memory_equal(ram + SUBJECT_SPARE + 700, cd_ram, 600);
    assert_int_equal(ram[SUBJECT_SPARE + 600], 0);
    must_call(0xF400, USER_BANK << 8 | WORK_RAM_BANK, 600);
    must_call(0xF500, 0, SUBJECT_SPARE);
    assert_memory_equal(user_memory(), cd_ram, 600);
    order(ORDER_SAVE, 9);
    assert_int_equal(machine->soc->backup_ram[SUBJECT_SAVE_OFFSET], 9);
}

TEST(the_active_bank_takes_a_buffer_below_8000)
{
    power_on_usual();
    assert_int_equal(must_call(0xF200 | WORK_RAM_BANK, 0, 0).bc & 0xFF, USER_BANK);
    assert_int_equal(must_call(0xF300, 0, 0).bc & 0xFF, WORK_RAM_BANK);
    must_call(0x2000, 0, SUBJECT_SPARE);
    assert_memory_equal(machine->soc->ram + SUBJECT_SPARE, "\x26\x01\x01", 3);
}

TEST(the_heap_runs_out_and_an_internal_reset_frees_it)
{
    power_on_usual();
    uint32_t first = must_call(0xF600, 0, 0x4001).hl, second = must_call(0xF600, 0, 0x100).hl;
    assert_true(second >= first + 0x4001);
    must_call(0xFB00, 0x5A, second);
    assert_int_equal(machine->memory[second], 0x5A);
    assert_int_equal(call(0xF600, 0, 0x4000).a, OUT_OF_MEMORY);
    must_call(0xF000, 0, 0);
    assert_int_equal(must_call(0xF600, 0, 0x8000).hl, first);
}

TEST(a_function_that_was_looked_up_can_be_called_directly)
{
    static const struct {
        uint8_t class, function;
        int32_t de;
    } devices[] = {
        {0x00, 0x06, 0x0000}, {0x10, 0x17, 0x6000}, {0x40, 0x43, 0x6000}, {0x50, 0x57, 0x2000}};
    power_on_usual();
    for (size_t i = 0; i < COUNT_OF(devices); i++) {
        struct registers found = must_call(0xF801 | devices[i].class, devices[i].function << 8, 0);
        int32_t *registers = (int32_t *)(user_memory() + 32 * i + 0x1000);
        memcpy(registers, (int32_t[]){0, devices[i].function << 8, -1, 0}, 16);
        assert_string_equal(monitor("execute %X %zX", found.hl, USER_ADDRESS + 32 * i + 0x1000),
                            "returned 0\n");
        assert_int_equal(registers[2], devices[i].de);
        assert_int_equal(machine->memory[found.de + 4], devices[i].de >> 8);
    }
    assert_int_equal(call(0xF811, 0x1709, 0).a, INVALID_UNIT);
    assert_int_equal(call(0xF811, 0x0100, 0).a, INVALID_FUNCTION);
}

TEST(an_interrupt_can_be_hooked_and_given_back)
{
    enum { BUTTONS = 4 };
    power_on_usual();
    assert_int_equal(must_call(0xFC00, 0, 0).de, 0x0207);
    assert_int_equal(call(0xFC10, 7, 0).a, OUT_OF_RANGE);
    uint32_t hook = PLACE_CODE(0, 0x00000297, // auipc t0, 0
                               0x1002A303,    // lw t1, 0x100(t0)
                               0x00130313,    // addi t1, t1, 1
                               0x1062A023,    // sw t1, 0x100(t0)
                               0x00008067);   // ret
    user_memory()[0x100] = 0;
    uint32_t original = must_call(0xFC10, BUTTONS, 0).hl;
    assert_int_equal(must_call(0xFC20, BUTTONS, hook).hl, original);
    press(BUTTON_I);
    assert_int_equal(must_call(0xFC20, BUTTONS, original).hl, hook);
    press(BUTTON_I);
    assert_int_equal(user_memory()[0x100], 2);
}

TEST(a_warm_start_goes_to_the_menu_and_a_cold_one_to_the_game)
{
    struct block_store *store = volume_finish(usual_volume());
    power_on(store, PLAY_HUCARD);
    order(ORDER_SAVE, 0x5C);
    type("call F001\r");
    forget_serial_text();
    run_until_said("Sound 0: tone\n");
    look();
    assert_on_screen("Load: /games/");

    type("call F002\r");
    forget_serial_text();
    run_until_said("Sound 0: tone\n");
    look();
    assert_false(screen_has_overlay());
    assert_false(machine->soc->mode & CONSOLE_SUPER_RAM);
    assert_int_equal(machine->soc->backup_ram[SUBJECT_SAVE_OFFSET], 0x5C);
}
