#include "tests/board/twins.h"

#include <stdlib.h>
#include <string.h>

#include "sim/machine/built_in.h"
#include "tests/board/complaint.h"
#include "tests/board/flash.h"
#include "tests/board/screen.h"

// A television's frame ends a line after the console's, so it has a few of the next one's samples.
enum { MOST_SAMPLES_AHEAD = 4, SETTLING_FRAMES = 3, LOUD = 256, MOST_SAMPLES = 1 << 20 };

static struct twins twins;
static bool was_running;
static uint64_t buttons;
static int64_t settled_from_frame = SETTLING_FRAMES;

// Since the picture's timing last settled.
static struct stream {
    int16_t samples[MOST_SAMPLES][2];
    int count;
} simulated, decoded;

static void append(struct stream *stream, const int16_t (*samples)[2], int count)
{
    assert_true(stream->count + count <= MOST_SAMPLES);
    memcpy(stream->samples[stream->count], samples, count * sizeof *samples);
    stream->count += count;
}

static void compare_sound(void)
{
    int count = simulated.count - MOST_SAMPLES_AHEAD;
    assert_in_range(decoded.count, count, simulated.count + MOST_SAMPLES_AHEAD);
    for (int ahead = 0; ahead <= MOST_SAMPLES_AHEAD; ahead++) {
        if (!memcmp(decoded.samples, simulated.samples[ahead], count * sizeof *decoded.samples))
            return;
    }
    fail_msg("the sound differs in frame %ld", twins.machine->state.frames);
}

static void compare_frame(const struct tv_frame *seen)
{
    const struct frame *frame = machine_last_frame(twins.machine);
    twins.seen = seen;
    if (twins.machine->state.frames < settled_from_frame) {
        simulated.count = decoded.count = 0;
        return;
    }
    assert_shows(seen, frame, twins.machine->soc->composite_o);
    assert_standard_packets(seen);
    append(&simulated, frame->samples, frame->sample_count);
    append(&decoded, seen->samples, seen->sample_count);
    compare_sound();

    twins.frames_compared++;
    for (int i = 0; i < seen->sample_count; i++)
        twins.loud_samples_compared += abs(seen->samples[i][0]) > LOUD;
}

static void step_board(struct machine *machine)
{
    const struct tv_frame *seen = board_step(twins.board);
    const struct fpga *fpga = twins.board->fpga;
    if (fpga->out.sd_clk != machine->soc->sd_clk_o || fpga->out.led != machine->soc->leds_o ||
        fpga->probes.console_running != machine->soc->running_o)
        fail_msg("the two helpers have parted by clock %lu", machine->state.clocks);

    uint64_t pressed = fpga->probes.buttons | (uint64_t)fpga->probes.menu_button << MENU_BUTTON_BIT;
    if (pressed != buttons)
        machine_set_input(machine, buttons = pressed, 0, 0);

    // The syncs jump as the console enters or leaves reset.
    if (fpga->probes.console_running != was_running) {
        was_running = !was_running;
        twins.console_starts += was_running;
        settled_from_frame = machine->state.frames + SETTLING_FRAMES;
    }
    if (seen)
        compare_frame(seen);
}

static struct sd_card *new_card(void (*fill)(struct volume *card))
{
    struct volume *volume = volume_new();
    fill(volume);
    return sd_card_new(volume_finish(volume));
}

struct twins *twins_power_on(void (*fill)(struct volume *card), uint32_t seed)
{
    enum { TWO_SECONDS = 2 * MASTER_CLOCK_HZ };
    struct board *board = twins.board = board_new(fpga_from_rtl(seed), new_card(fill));
    flash_the_product(board);
    random_seed(seed);
    if (seed)
        random_fill(board->sdram->bytes, SDRAM_CHIP_BYTES);

    for (int reset = 0; reset < 2; reset++) {
        while (!board->fpga->in.locked || !board->fpga->probes.soc_in_reset) {
            assert_true(board->master_clocks < TWO_SECONDS);
            board_step(board);
        }
        while (board->fpga->probes.soc_in_reset)
            board_step(board);
    }

    struct machine_boot boot = {built_in_firmware(), built_in_bios(), ""};
    twins.machine = machine_new(new_card(fill), &boot);
    twins.machine->on_clock = step_board;
    return &twins;
}

void twins_run(struct twins *pair, int frames)
{
    for (int i = 0; i < frames; i++)
        assert_true(machine_run(pair->machine));
    assert_no_complaint(pair->board->sdram->complaint);
    assert_no_complaint(sd_card_complaint(pair->board->card));
}
