#include "tests/cdmachine/system.h"

#include <stdio.h>
#include <string.h>

#include "sim/machine/built_in.h"
#include "sim/machine/memories.h"
#include "tests/cdmachine/mailbox.h"

#define INITIATOR "build/tests/cdmachine/cards/initiator.pce"
#define PATIENCE MS(30000)

struct answer answer;
struct machine *machine;
struct block_store *card_store;
char serial_log[4096];

static bool bus_has_been_freed;

static void on_serial_line(struct machine *source, const char *line)
{
    (void)source;
    size_t used = strlen(serial_log);
    snprintf(serial_log + used, sizeof serial_log - used, "%s\n", line);
}

static void note_lines(uint8_t lines)
{
    assert_true(answer.change_count < MOST_CHANGES);
    answer.changes[answer.change_count++] = (struct change){machine->state.clocks, lines};
    if (lines == FREE && answer.status >= 0)
        machine->stop = bus_has_been_freed = true;
}

static void on_bus_write(struct machine *source)
{
    uint8_t byte = source->soc->mem_wdata_o;
    int offset = bus_work_ram_offset(source);
    if (offset == MAIL_LINES) {
        note_lines(byte);
    } else if (offset == MAIL_STATUS) {
        answer.status = byte;
    } else if (offset == MAIL_DATA) {
        assert_true(answer.length < (int)sizeof answer.data);
        answer.data[answer.length++] = byte;
    }
}

// Runs to the end of the frame, or until the bus is freed.
static void advance(void)
{
    const struct frame *frame = machine_current_frame(machine);
    int first = frame->sample_count;
    machine_run(machine);
    for (int i = first; i < frame->sample_count; i++) {
        uint64_t age = (uint64_t)(frame->sample_count - i) * MASTER_CLOCK_HZ / SAMPLE_RATE;
        uint32_t sample;
        memcpy(&sample, frame->samples[i], sizeof sample);
        listener_hear(machine->state.clocks - age, sample, false);
    }
}

void wait_ms(double ms)
{
    for (uint64_t until = machine->state.clocks + MS(ms); machine->state.clocks < until;)
        advance();
}

void power_up(const char *settings)
{
    struct bytes program = read_file(INITIATOR);
    struct machine_boot boot = {built_in_firmware(),
                                {program.data, program.size},
                                format_text("image = " IMAGE_ON_CARD "\nbios = built-in\n"
                                            "autoboot = no\nsave = none\nbaud = 921600\n%s\n",
                                            settings)};
    card_store = card_with_disc();
    machine = machine_new(sd_card_new(card_store), &boot);
    machine->on_serial_line = on_serial_line;
    if (!machine_boot(machine, MS(3000)))
        fail_msg("the console did not start: %s", serial_log);
    wait_ms(20); // while the program clears its RAM
    machine->on_bus_write = on_bus_write;
    for (int tries = 0; run(TEST_UNIT_READY) != GOOD; tries++) {
        assert_true(tries < 50);
        wait_ms(100);
    }
}

void stall_card(double ms, uint32_t one_block_in)
{
    sd_card_configure(machine->card, &(struct sd_card_options){
                                         .seed = 1,
                                         .stall_time = MS(ms),
                                         .stall_one_in = one_block_in,
                                     });
}

void post(struct cdb cdb)
{
    answer.posted = machine->state.clocks;
    answer.status = -1;
    answer.length = answer.change_count = 0;
    bus_has_been_freed = false;
    memcpy(&machine->soc->ram[MAIL_COMMAND], cdb.bytes, sizeof cdb.bytes);
    machine->soc->ram[MAIL_SERIAL]++;
}

int await_status(void)
{
    while (!bus_has_been_freed) {
        if (machine->state.clocks > answer.posted + PATIENCE)
            fail_msg("the bus is wedged at $%02X", machine->soc->ram[MAIL_LINES]);
        advance();
    }
    assert_null(sd_card_complaint(machine->card));
    return answer.status;
}

int run(struct cdb cdb)
{
    post(cdb);
    return await_status();
}

int run_by_dma(struct cdb cdb)
{
    machine->soc->ram[MAIL_BY_DMA] = true;
    int status = run(cdb);
    machine->soc->ram[MAIL_BY_DMA] = false;
    return status;
}

uint64_t time_of(uint8_t lines, int nth)
{
    for (int i = 0, seen = 0; i < answer.change_count; i++) {
        if (answer.changes[i].lines == lines && seen++ == nth)
            return answer.changes[i].time;
    }
    fail_msg("the lines were not $%02X %d times", lines, nth + 1);
    return 0;
}

void assert_sectors_read(int32_t lba, int count)
{
    assert_int_equal(answer.length, count * 2048);
    for (int i = 0; i < count; i++)
        assert_sector(&answer.data[i * 2048], lba + i);
}

void assert_steady_pace(int count)
{
    for (int i = 1; i < count; i++) {
        double since_first = ms_between(time_of(DATA_IN, 0), time_of(DATA_IN, i));
        assert_between(since_first - i * FRAME_MS, -0.1, 0.1);
    }
}
