#include "tests/cpu/bench.h"

#include <string.h>

enum {
    PROLOGUE = 0xE000,
    VECTORS = 0xFFF6,
    RESET_CLOCKS = 64,
    LOG_SIZE = 1 << 18,
    PATIENCE = 4000000, // clocks; more than the longest block transfer
};

uint32_t physical(uint16_t logical)
{
    uint32_t bank = logical < 0x2000 ? BANK_IO : logical < 0x4000 ? BANK_WORK_RAM : 0;
    return bank << 13 | (logical & 0x1FFF);
}

uint8_t *bench_at(struct bench *bench, uint16_t logical)
{
    return &bench->memory[physical(logical)];
}

void bench_load(struct bench *bench, uint16_t logical, const uint8_t *code, size_t size)
{
    memcpy(bench_at(bench, logical), code, size);
}

struct bench *bench_power_on(void)
{
    struct bench *bench = test_allocate(sizeof *bench);
    bench->log = test_allocate(LOG_SIZE * sizeof *bench->log);
    bench_load(
        bench, VECTORS,
        CODE(WORD(IRQ2_HANDLER), WORD(IRQ1_HANDLER), WORD(TIMER_HANDLER), WORD(0), WORD(PROLOGUE)));
    bench_load(bench, IRQ2_HANDLER, CODE(HALT));
    bench_load(bench, IRQ1_HANDLER, CODE(HALT));
    bench_load(bench, TIMER_HANDLER, CODE(HALT));

    bench->chip = huc6280_new();
    bench->chip->rst_i = 1;
    for (int i = 0; i < RESET_CLOCKS; i++)
        huc6280_tick(bench->chip);
    bench->chip->rst_i = 0;
    return bench;
}

struct bench *bench_start(const uint8_t *code, size_t size)
{
    struct bench *bench = bench_power_on();
    bench_load(bench, PROLOGUE,
               CODE(CSH, MAP(0, BANK_IO), MAP(1, BANK_WORK_RAM), LDX_VALUE(0xFF), TXS, LDX_VALUE(0),
                    LDA_VALUE(0), JMP(PROGRAM)));
    bench_load(bench, PROGRAM, code, size);
    bench_load(bench, PROGRAM + size, CODE(HALT));
    bench_run_to(bench, PROGRAM);
    bench->clock = 0;
    bench->logged = 0;
    return bench;
}

static void tick(struct bench *bench)
{
    struct huc6280 *chip = bench->chip;
    if (chip->strobe_o) {
        if (chip->write_o)
            bench->memory[chip->addr_o] = chip->wdata_o;
        chip->rdata_i = bench->memory[chip->addr_o];
        if (bench->logged < LOG_SIZE)
            bench->log[bench->logged++] = (struct access){
                bench->clock,  chip->addr_o,  chip->rdata_i,
                chip->write_o, chip->fetch_o, chip->vdc_store_o,
            };
    }
    huc6280_tick(chip);
    bench->clock++;
}

void bench_run_clocks(struct bench *bench, long clocks)
{
    while (clocks--)
        tick(bench);
}

static void run_to_next_fetch(struct bench *bench, long deadline)
{
    for (bool fetching = true; fetching || !bench->chip->fetch_o; tick(bench)) {
        fetching &= bench->chip->fetch_o;
        if (bench->clock > deadline)
            fail_msg("the program did not get there; it is at $%04X", bench->chip->pc_o);
    }
}

long bench_run_to(struct bench *bench, uint16_t pc)
{
    long deadline = bench->clock + PATIENCE;
    do
        run_to_next_fetch(bench, deadline);
    while (bench->chip->pc_o != pc);
    return bench->clock;
}

long bench_run_to_halt(struct bench *bench)
{
    long deadline = bench->clock + PATIENCE;
    do
        run_to_next_fetch(bench, deadline);
    while (memcmp(&bench->memory[bench->chip->addr_o], CODE(HALT)) != 0);
    return bench->clock;
}

long bench_clock_of(const struct bench *bench, uint16_t logical)
{
    for (size_t i = 0; i < bench->logged; i++) {
        if (bench->log[i].address == physical(logical))
            return bench->log[i].clock;
    }
    fail_msg("no access to $%04X", logical);
    return -1;
}

const char *bench_cycles(const struct bench *bench)
{
    size_t cycles = (bench->clock + FAST_CYCLE - 1) / FAST_CYCLE;
    char *text = test_allocate(cycles + 1);
    memset(text, '-', cycles);
    for (size_t i = 0; i < bench->logged; i++) {
        const struct access *access = &bench->log[i];
        assert_int_equal(access->clock % FAST_CYCLE, 0);
        text[access->clock / FAST_CYCLE] = (char)(access->fetch ? 'F' : access->write ? 'W' : 'R');
    }
    return text;
}
