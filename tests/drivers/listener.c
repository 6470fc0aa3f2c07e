#include "tests/drivers/listener.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/play.h"

enum { CALLER = 0x3000, AFTER_CALL = CALLER + 4, RESULT = 0x3100, ARGUMENTS = 0x20F8 };
enum { HANDLER = 0x3300 };
enum { DATA_BANK = 0x85, DATA_ADDRESS = 0x8000, BANK_BYTES = 0x2000 };

struct channel channels[CHANNELS];
long cycles;

static struct bench *bench;
static uint16_t data_size;

static void take_write(uint16_t offset, uint8_t data)
{
    static int selected, positions[CHANNELS];
    struct channel *channel = &channels[selected];
    switch (offset) {
    case PSG_CHANNEL:
        assert_in_range(data, 0, CHANNELS - 1);
        selected = data;
        return;
    case PSG_PERIOD_LOW:
        channel->period = (channel->period & 0xF00) | data;
        break;
    case PSG_PERIOD_HIGH:
        channel->period = (channel->period & 0xFF) | data << 8;
        break;
    case PSG_CONTROL:
        channel->volume = data & PSG_ON ? data & ~PSG_ON : SILENT;
        if (data == PSG_DDA)
            positions[selected] = 0;
        break;
    case PSG_BALANCE:
        channel->balance = data;
        break;
    case PSG_SAMPLE:
        assert_int_equal(channel->volume, SILENT);
        channel->wave[positions[selected]++ % 32] = data;
        break;
    case PSG_NOISE:
        channel->noise = data;
        break;
    default:
        return;
    }
    channel->writes++;
}

uint8_t call_entry(uint8_t entry, uint16_t ax, uint16_t bx, uint16_t cx, uint16_t dx)
{
    bench_load(bench, ARGUMENTS, CODE(WORD(ax), WORD(bx), WORD(cx), WORD(dx)));
    bench_load(bench, CALLER, CODE(NOP, JSR(0xE000 + 3 * entry), STA(RESULT), JMP(CALLER)));
    long start = bench_run_to(bench, CALLER + 1);
    bench->logged = 0;
    cycles = (bench_run_to(bench, AFTER_CALL) - start) / FAST_CYCLE;
    bench_run_to(bench, CALLER);

    for (int i = 0; i < CHANNELS; i++)
        channels[i].writes = 0;
    for (const struct access *access = bench->log; access < bench->log + bench->logged; access++) {
        if (access->write && access->address / BANK_BYTES == BANK_IO)
            take_write(access->address % BANK_BYTES, access->data);
    }
    return *bench_at(bench, RESULT);
}

uint8_t psg(uint8_t function, uint16_t argument)
{
    return call_entry(PSG_BIOS, argument, 0, 0, function << 8);
}

void tick(void)
{
    call_entry(PSG_DRIVE, 0, 0, 0, 0);
}

void start_driver(void)
{
    struct bytes rom = read_file(BIOS_ROM);
    bench = bench_start(CODE(JMP(CALLER)));
    bench_run_to(bench, CALLER);
    memcpy(bench->memory, rom.data, rom.size);
    psg(PSG_INIT, 2);
    psg(PSG_BANK, (DATA_BANK + 1) << 8 | DATA_BANK);
    psg(PSG_DRIVER_ON, 1);
    data_size = BANK_BYTES - 8; // so that the first data lies across both banks
}

void start_timer(void)
{
    enum { SET_UP = 0x3200, HOOKS = 0x20F5, HOOK_TIMER = 4, TIMER_VECTOR = 0x2204 };
    bench_load(bench, HOOKS, CODE(HOOK_TIMER));
    bench_load(bench, TIMER_VECTOR, CODE(WORD(HANDLER)));
    bench_load(bench, HANDLER, CODE(STZ(IRQ_STATUS), RTI));
    bench_load(bench, SET_UP,
               CODE(STZ(TIMER_COUNT), POKE(TIMER_CONTROL, 1), STZ(IRQ_MASK), CLI, JMP(CALLER)));
    bench_load(bench, CALLER, CODE(NOP, JMP(SET_UP)));
    bench_run_to(bench, CALLER);
}

long longest_timer_gap(void)
{
    long longest = 0, last = bench->log[0].clock;
    for (const struct access *access = bench->log; access < bench->log + bench->logged; access++) {
        if (access->clock - last > longest)
            longest = access->clock - last;
        if (access->fetch && access->address == physical(HANDLER))
            last = access->clock;
    }
    return longest / FAST_CYCLE;
}

uint16_t put_data(const void *bytes, size_t size)
{
    memcpy(bench->memory + DATA_BANK * BANK_BYTES + data_size, bytes, size);
    data_size += size;
    return DATA_ADDRESS + data_size - size;
}

void play_track(uint8_t header, const uint16_t *streams)
{
    uint16_t track = DATA(header);
    put_data(streams, CHANNELS * sizeof *streams);
    psg(PSG_TRACK, INDEX(0, track));
    psg(PSG_PLAY, 1);
}

void expect_ticks(const int *field, const int *values, size_t count, int line)
{
    for (size_t i = 0; i < count; i++) {
        tick();
        if (*field != values[i])
            fail_msg("line %d: tick %zu gives %d, not %d", line, i, *field, values[i]);
    }
}

void assert_cycles_are_documented(const char *page, const char *label, long measured)
{
    const char *row = format_text("\n| %s | ", label);
    const char *digit = strstr((char *)read_file(page).data, row);
    long documented = 0;
    assert_non_null(digit);
    for (digit += strlen(row); *digit != ' '; digit++)
        documented = *digit == ',' ? documented : 10 * documented + *digit - '0';
    if (labs(documented - measured) > measured / 20)
        fail_msg("%s gives %ld cycles for \"%s\", which takes %ld", page, documented, label,
                 measured);
}

int period_of(int note, int octave)
{
    return lround(3579545 / (32 * 440 * pow(2, octave - 4 + (note - A) / 16.0 / 12)));
}
