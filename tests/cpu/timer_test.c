#include "tests/cpu/bench.h"

enum { STEP = 1024 * FAST_CYCLE, POLL = PROGRAM + 0x40 };

#define START_TIMER(reload) POKE(TIMER_COUNT, reload), POKE(TIMER_CONTROL, 1)

// A block transfer as a delay of 17 + 6 x bytes cycles.
#define DELAY(bytes) COPY(OPCODE_TII, 0x2400, 0x2400, bytes)

// Reads a register exactly so many cycles after the write that starts the timer.
static uint8_t read_after(uint8_t reload, long cycles, uint16_t address)
{
    long spare = cycles - 5 - 4 - 17 - 6; // the read, the jump, the shortest transfer
    uint8_t padding[8], *end = padding;
    if (spare % 2) {
        *end++ = SXY;
        spare -= 3;
    }
    for (; spare % 6; spare -= 2)
        *end++ = NOP;

    struct bench *bench = bench_start(CODE(START_TIMER(reload), DELAY(1 + spare / 6), JMP(POLL)));
    bench_load(bench, POLL, padding, end - padding);
    bench_load(bench, POLL + (end - padding), CODE(LDA(address), HALT));
    bench_run_to_halt(bench);
    long read = bench->log[bench->logged - 1].clock;
    assert_int_equal(read - bench_clock_of(bench, TIMER_CONTROL), cycles * FAST_CYCLE);
    return bench->chip->a_o;
}

// The mean time between interrupts, to the nearest clock.
static long interrupt_period(uint8_t speed, uint8_t reload, int count)
{
    struct bench *bench = bench_start(CODE(speed, START_TIMER(reload), CLI));
    bench_load(bench, TIMER_HANDLER, CODE(STZ(IRQ_STATUS), RTI));
    long first = bench_run_to(bench, TIMER_HANDLER), last = first;
    for (int i = 0; i < count; i++)
        last = bench_run_to(bench, TIMER_HANDLER);
    return (last - first + count / 2) / count;
}

TEST(the_period_is_1024_cycles_times_one_more_than_the_reload_value)
{
    assert_int_equal(interrupt_period(CSH, 0, 100), STEP);
    assert_int_equal(interrupt_period(CSH, 5, 20), 6 * STEP);
    assert_int_equal(interrupt_period(CSH, 0xFF, 4), 128 * STEP);
}

TEST(the_period_does_not_follow_the_speed_of_the_cpu)
{
    assert_int_equal(interrupt_period(CSL, 2, 100), 3 * STEP);
}

// No measurement gives the phase; this one is Mednafen's.
TEST(the_count_drops_in_every_1024th_cycle_after_the_start)
{
    assert_int_equal(read_after(5, 1023, TIMER_COUNT), 5);
    assert_int_equal(read_after(5, 1024, TIMER_COUNT), 4);
    assert_int_equal(read_after(5, 2047, TIMER_COUNT), 4);
    assert_int_equal(read_after(5, 2048, TIMER_COUNT), 3);
}

TEST(the_step_below_zero_shows_7f_for_one_cycle_and_then_reloads)
{
    assert_int_equal(read_after(1, 2047, TIMER_COUNT), 0);
    assert_int_equal(read_after(1, 2048, TIMER_COUNT), 0x7F);
    assert_int_equal(read_after(1, 2049, TIMER_COUNT), 1);
}

TEST(the_request_comes_with_the_step_below_zero)
{
    assert_int_equal(read_after(1, 2047, IRQ_STATUS), 0);
    assert_int_equal(read_after(1, 2048, IRQ_STATUS), IRQ_TIMER);
}

static uint8_t result_of(const uint8_t *code, size_t size)
{
    struct bench *bench = bench_start(code, size);
    bench_run_to_halt(bench);
    return bench->chip->a_o;
}

TEST(only_a_write_to_the_status_clears_the_request)
{
    assert_int_equal(result_of(CODE(START_TIMER(0), DELAY(180), STZ(TIMER_CONTROL), STZ(IRQ_MASK),
                                    LDA(IRQ_MASK), LDA(IRQ_STATUS), LDA(IRQ_STATUS))),
                     IRQ_TIMER);
    assert_int_equal(result_of(CODE(START_TIMER(0), DELAY(180), STZ(IRQ_STATUS), LDA(IRQ_STATUS))),
                     0);
}

TEST(the_timer_is_stopped_at_zero_at_power_on)
{
    assert_int_equal(result_of(CODE(POKE(TIMER_COUNT, 9), DELAY(400), LDA(TIMER_COUNT))), 0);
}

TEST(a_new_reload_value_waits_for_the_next_reload)
{
    assert_int_equal(result_of(CODE(START_TIMER(1), POKE(TIMER_COUNT, 9), LDA(TIMER_COUNT))), 1);
    assert_int_equal(
        result_of(CODE(START_TIMER(1), POKE(TIMER_COUNT, 9), DELAY(350), LDA(TIMER_COUNT))), 9);
}

TEST(stopping_freezes_the_count)
{
    assert_int_equal(result_of(CODE(START_TIMER(9), DELAY(180), STZ(TIMER_CONTROL), DELAY(900),
                                    LDA(TIMER_CONTROL))),
                     8);
}

TEST(starting_again_reloads_the_count_and_restarts_the_prescaler)
{
    assert_int_equal(result_of(CODE(START_TIMER(9), DELAY(300), STZ(TIMER_CONTROL),
                                    POKE(TIMER_CONTROL, 1), DELAY(150), LDA(TIMER_COUNT))),
                     9);
}

TEST(starting_a_running_timer_changes_nothing)
{
    assert_int_equal(result_of(CODE(START_TIMER(9), DELAY(300), POKE(TIMER_CONTROL, 1), DELAY(50),
                                    LDA(TIMER_COUNT))),
                     7);
}
