#include "tests/bios/timeline.h"

#include "gen/cd_regs.h"
#include "sim/run/session.h"

enum { CLOCKS_A_CYCLE = 3, INTERRUPT_CYCLES = 8, INTERRUPT_PUSHES = 3, SECTOR_CYCLES = 95455 };
enum { ROM_PAGE = 0xE000, FIRST_VECTOR = 0x1FF6, IO_BASE = 0x1FE000, PROGRAM_BANK = 0x80 };

static struct timeline timeline;
static bool program_runs, came_from_program;
static int writes_in_a_row, sector_bytes;

static struct call {
    bool active;
    int entry, stack;
    long start;
} call;

static struct interrupt {
    enum { NONE, TAKEN, IN_BIOS, IN_PROGRAM } state;
    int source, stack;
    bool is_far;
    long start;
} interrupt;

static void widen(struct range *range, long value)
{
    range->least = !range->most || value < range->least ? value : range->least;
    range->most = value > range->most ? value : range->most;
}

static void follow_interrupt(const struct rondo_soc *soc, long now)
{
    if (interrupt.state == TAKEN) {
        interrupt.state = IN_BIOS;
        interrupt.stack = soc->trace_s_o + INTERRUPT_PUSHES;
        interrupt.start = now;
    } else if (soc->trace_s_o == interrupt.stack) {
        long cycles = now - interrupt.start + INTERRUPT_CYCLES;
        if (interrupt.state == IN_BIOS)
            widen(&timeline.handled[interrupt.source], cycles);
        call.start += cycles;
        interrupt.state = NONE;
    } else if (interrupt.state == IN_BIOS && soc->trace_pc_o < ROM_PAGE &&
               soc->bus_addr_o / BANK_BYTES == PROGRAM_BANK) {
        widen(interrupt.is_far ? &timeline.far_hooks : &timeline.hooks[interrupt.source],
              now - interrupt.start);
        interrupt.state = IN_PROGRAM;
    }
}

static void follow_call(const struct rondo_soc *soc, long now)
{
    int entry = (soc->trace_pc_o - ROM_PAGE) / 3;
    bool in_program = soc->bus_addr_o / BANK_BYTES == PROGRAM_BANK;
    if (call.active && soc->trace_s_o == call.stack) {
        widen(&timeline.calls[call.entry], now - call.start);
        call.active = false;
    } else if (!call.active && came_from_program && soc->trace_pc_o >= ROM_PAGE &&
               entry < ENTRY_COUNT) {
        call = (struct call){true, entry, soc->trace_s_o + 2, now};
    }
    came_from_program = in_program;
    program_runs |= in_program;
}

static void follow_sector(long now)
{
    assert_in_range(timeline.sector_count, 0, MOST_SECTORS - 1);
    if (sector_bytes++ == 0)
        timeline.sectors[timeline.sector_count].first_byte = now;
    if (sector_bytes == RECORD_BYTES) {
        timeline.sectors[timeline.sector_count++].last_byte = now;
        sector_bytes = 0;
    }
}

static void on_read(struct machine *machine)
{
    const struct rondo_soc *soc = machine->soc;
    long now = (long)(machine->state.clocks / CLOCKS_A_CYCLE);
    unsigned source = (soc->bus_addr_o % BANK_BYTES - FIRST_VECTOR) / 2;
    if (soc->trace_fetch_o) {
        if (interrupt.state != NONE)
            follow_interrupt(soc, now);
        if (interrupt.state == NONE)
            follow_call(soc, now);
    } else if (program_runs && soc->bus_addr_o == IO_BASE + CD_DATA_AUTO_ACK) {
        follow_sector(now);
    } else if (program_runs && interrupt.state == NONE && writes_in_a_row == INTERRUPT_PUSHES &&
               source < SOURCE_COUNT) {
        interrupt = (struct interrupt){TAKEN, (int)source, .is_far = soc->bus_addr_o >= BANK_BYTES};
    }
    writes_in_a_row = 0;
}

static void on_write(struct machine *machine)
{
    (void)machine;
    writes_in_a_row++;
}

const struct timeline *time_checks(struct checks checks)
{
    static struct session session;
    struct command run = {0};
    checks.venue = CALM(RTL);
    ADD_WORDS(&run, make_checks_disc(&checks), "--headless", "--drive",
              checks.play.real_drive ? "real" : "fast");
    options_parse(&session.options, run.count, (char **)run.words);
    session_start(&session);
    session.machine->on_bus_read = on_read;
    session.machine->on_bus_write = on_write;

    struct blob cdram = memory_contents(session.machine, MEMORY_CD);
    struct played played = {.cdram = {(uint8_t *)cdram.data, cdram.size}};
    while (session.machine->state.frames < checks.play.frames && !report_in(&played)->finished)
        machine_run(session.machine);
    require_passed(&played, checks.program);
    return &timeline;
}

void check_pace(int records, bool real_drive)
{
    enum { MOST_IN_MEMORY = 10 };
    const char *const names[] = {"memory", "banks", "VRAM", "ADPCM"};
    const uint8_t counts[] = {records < MOST_IN_MEMORY ? records : MOST_IN_MEMORY, records, records,
                              records};
    struct play play = {.frames = 4 * records + (real_drive ? 500 : 50), .real_drive = real_drive};
    time_checks(
        (struct checks){"pace", .play = play, .script = {(uint8_t *)counts, sizeof counts}});

    int sector = 1; // after the script
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        long start = timeline.sectors[sector].first_byte;
        for (int record = 0; record < counts[i]; record++, sector++) {
            if (timeline.sectors[sector].last_byte > start + (record + 1L) * SECTOR_CYCLES)
                fail_msg("record %d to %s was not taken before the next was due", record, names[i]);
        }
    }
    assert_int_equal(timeline.sector_count, sector);
}
