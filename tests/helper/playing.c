#include "tests/helper/playing.h"

static uint16_t last_sample;

static void check_sample(struct machine *running)
{
    static bool sample_is_due;
    if (sample_is_due && running->soc->left_o != ++last_sample)
        fail_msg("sample %u came for %u", running->soc->left_o, last_sample);
    sample_is_due = running->soc->sample_o;
}

struct block_store *start_playing(struct volume *volume, int sectors)
{
    add_disc(volume, "Music", sectors);
    struct block_store *store = volume_finish(volume);
    power_on(store, "image = /games/Music.cue\ndrive = fast\nmenu_tone = no");
    run_ms(15);
    assert_int_equal(drive_command("", 0), 0);
    assert_int_equal(drive_command("\xD8\x01", 2), 0);
    for (int waits = 0; !machine->soc->left_o; waits++) {
        assert_true(waits < 500);
        run_ms(1);
    }
    last_sample = machine->soc->left_o;
    machine->on_clock = check_sample;
    return store;
}

void play_frame(void)
{
    assert_ptr_equal(machine->on_clock, check_sample);
    run_frames(1);
}
