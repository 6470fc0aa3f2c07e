// What a user with a serial cable, the LEDs and the screen learns when things go wrong.
#include <string.h>

#include "gen/helper_regs.h"
#include "tests/helper/screen.h"

static uint8_t leds_seen[16];
static size_t led_changes;

static void watch_leds(struct machine *running)
{
    if (running->soc->leds_o != leds_seen[led_changes] && led_changes + 1 < sizeof leds_seen)
        leds_seen[++led_changes] = running->soc->leds_o;
}

TEST(a_start_fills_the_bar_of_leds_and_lists_the_devices)
{
    struct block_store *store = volume_finish(usual_volume());
    assemble(store, PLAY_HUCARD);
    machine->on_clock = watch_leds;
    run_frames(2);
    assert_memory_equal(leds_seen, "\x00\x1F\x3F\x7F\xFF", 6);
    assert_contains(serial_text, format_text("Char 0: UART, 921600 baud\n"
                                             "Char 1: ANSI terminal\n"
                                             "Disk 0: SD card, %d KB\n"
                                             "Disk 1: RAM disk, 1024 KB\n"
                                             "Disk 2: flash, 4096 KB\n"
                                             "Clock 0: MCP7940N\n"
                                             "Video 0: overlay, 56 x 18\n"
                                             "Sound 0: tone\n",
                                             (int)store->blocks / 2));
}

TEST(a_trap_is_reported_with_its_registers_and_the_helper_halts)
{
    power_on_usual();
    uint32_t code = PLACE_CODE(0, 0x12345DB7, // lui s11, 0x12345
                               0x00152283);   // lw t0, 1(a0)
    type(format_text("execute %X ABC0\r", code));
    run_until_said("*** System Halted ***\n");
    assert_contains(serial_text, ">>> PANIC: @00240004 misaligned load, 0000ABC1\n");
    assert_contains(serial_text, " a0=0000ABC0");
    assert_contains(serial_text, "s11=12345000");
    look();
    assert_on_screen(">>> PANIC: @00240004 misaligned load");
    assert_on_screen("s11=12345000");
    assert_on_screen("*** System Halted ***");

    skip_ms(5000);
    type("help\r");
    forget_serial_text();
    run_ms(2);
    assert_string_equal(serial_text, "");
    assert_int_equal(machine->soc->leds_o, 0xAA);
}

TEST(an_interrupt_without_a_vector_is_a_panic)
{
    power_on_usual();
    must_call(0xFC20, 4, 0);
    machine_set_input(machine, 1, 0, 0);
    run_until_said("an interrupt has no vector\n");
}

static void hold_bit_13_high(struct machine *running)
{
    if (running->soc->helper_addr_o / 64 == USER_ADDRESS / 256)
        running->memory[USER_ADDRESS + 0x41] |= 0x20;
}

TEST(a_stuck_bit_in_the_sdram_is_reported_while_the_console_is_in_reset)
{
    assemble(volume_finish(usual_volume()), PLAY_HUCARD);
    machine->on_clock = hold_bit_13_high;
    run_until_said("*** System Halted ***\n");
    assert_contains(serial_text, "SDRAM at 00240040 fails in bits 00002000\n");
    look();
    assert_on_screen("SDRAM at 00240040");
    assert_int_equal(machine->soc->leds_o, 0x55);
    assert_false(machine->soc->running_o);
}

TEST(a_dead_card_is_reported_and_its_leds_stay_dark)
{
    assemble(volume_finish(usual_volume()), PLAY_HUCARD);
    sd_card_configure(machine->card, &(struct sd_card_options){.crc_fault_one_in = 1});
    run_until_said("error: the SD card does not work\n");
    assert_contains(serial_text, "Disk 0: SD card, not working\n");
    run_ms(5);
    look();
    assert_on_screen("the SD card does not work");
    assert_int_equal(machine->soc->leds_o, 0x3F);
}

TEST(a_syschk_is_silent_until_asked_for_and_can_go_on_or_halt)
{
    power_on_usual();
    assert_null(strstr(monitor("call 3000"), "SYSCHK"));
    monitor("set syschk report");
    type("call 3000 BEEF\r");
    run_until_said("Continue (Y/N)\n");
    assert_contains(serial_text, " FD\n");
    assert_contains(serial_text, " a1=00003000\n a2=0000BEEF");
    run_frames(3);
    assert_on_screen(">>> SYSCHK: @01");
    type("y");
    run_until_said("A=-3 ");

    type("call 1009\rn");
    run_until_said("*** System Halted ***\n");
    assert_contains(serial_text, " FC\n");
}

TEST(the_watchdog_restarts_a_firmware_that_has_hung_for_four_seconds)
{
    power_on_usual();
    type(format_text("execute %X\r", PLACE_CODE(0, 0x0000006F))); // j .
    run_ms(2);
    forget_serial_text();
    machine->soc->helper_time += MASTER_CLOCK_HZ * 3.9;
    run_ms(1);
    assert_true(machine->soc->running_o);
    machine->soc->helper_time += MASTER_CLOCK_HZ * 0.11;
    run_until_said("the watchdog has restarted it");
    run_ms(10);
    look();
    assert_on_screen("the watchdog has");
    assert_true(machine->soc->running_o);
    assert_int_equal(machine->soc->leds_o, 0xFF);
}
