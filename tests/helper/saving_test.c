// Backup RAM on its way to the card. tests/storage has the files' side of it.
#include <string.h>

#include "tests/helper/screen.h"

#define SAVE "/rondo/saves/Game.sav"

static struct block_store *store;
static bool (*write_block)(struct block_store *store, uint64_t block, const uint8_t *data);

// Returns how long it took by the helper's clock, most of which is skipped.
static double seconds_until_saved(void)
{
    uint32_t start = machine->soc->helper_time;
    assert_int_equal(machine->soc->leds_o, 0xC3);
    for (int i = 0; i < 100 && machine->soc->leds_o == 0xC3; i++) {
        skip_ms(40);
        settle();
    }
    return (double)(machine->soc->helper_time - start) / MASTER_CLOCK_HZ;
}

TEST(a_save_is_loaded_and_written_back_with_the_clocks_date)
{
    uint8_t contents[2048];
    random_fill(contents, sizeof contents);
    struct volume *volume = usual_volume();
    volume_add_bytes(volume, SAVE, contents, sizeof contents);
    power_on(store = volume_finish(volume), PLAY_HUCARD);
    assert_memory_equal(machine->soc->backup_ram, contents, sizeof contents);
    monitor("date 2031-12-25 18:45:00");

    order(ORDER_SAVE, contents[SUBJECT_SAVE_OFFSET] ^= 0xFF);
    assert_true(seconds_until_saved() < 0.3);
    assert_memory_equal(mtools(store, "mtype", SAVE).out.data, contents, sizeof contents);
    assert_contains((char *)mtools(store, "mdir", SAVE).out.data, "2048 2031-12-25  18:45");
}

TEST(a_game_that_never_stops_writing_is_saved_within_two_seconds)
{
    power_on(store = volume_finish(usual_volume()), PLAY_HUCARD);
    order(ORDER_KEEP_SAVING, 0x31);
    uint32_t start = machine->soc->helper_time;
    for (int i = 0; i < 200 && !sd_card_counts(machine->card).blocks_written; i++) {
        skip_ms(10);
        settle();
    }
    assert_in_range(machine->soc->helper_time - start, MASTER_CLOCK_HZ, 2 * MASTER_CLOCK_HZ);
    assert_int_equal(mtools(store, "mtype", SAVE).out.data[SUBJECT_SAVE_OFFSET], 0x31);
}

static bool refuse_block(struct block_store *target, uint64_t block, const uint8_t *data)
{
    (void)target;
    (void)block;
    (void)data;
    return false;
}

TEST(a_failing_card_shows_a_message_and_the_save_outlives_a_change_of_game)
{
    power_on(store = volume_finish(usual_volume()), PLAY_HUCARD);
    write_block = store->write;
    store->write = refuse_block;
    order(ORDER_SAVE, 0x66);
    skip_ms(200);
    run_until_said("do not switch off.\n");
    machine_set_input(machine, 1 << BUTTON_RUN, 0, 0);
    look();
    assert_on_screen("Not saved: " SAVE);
    assert_int_equal(screen_dot(0, 0, 0, 0), SUBJECT_COLOR);
    assert_int_equal(machine->soc->ram[SUBJECT_BUTTONS], 1 << BUTTON_RUN);

    monitor("eject");
    assert_int_equal(machine->soc->backup_ram[SUBJECT_SAVE_OFFSET], 0);
    store->write = write_block;
    skip_ms(2500);
    assert_true(seconds_until_saved() < 3);
    assert_int_equal(mtools(store, "mtype", SAVE).out.data[SUBJECT_SAVE_OFFSET], 0x66);
}

TEST(a_game_whose_save_has_the_wrong_size_is_not_started)
{
    struct volume *volume = usual_volume();
    add_text(volume, SAVE, "short");
    power_on(store = volume_finish(volume), PLAY_HUCARD);
    assert_contains(serial_text, "error: " SAVE ": not a save");
    assert_int_equal(sd_card_counts(machine->card).blocks_written, 0);
}
