#include "tests/cpu/bench.h"

enum { FLAG_I = 0x04, FLAG_D = 0x08, FLAG_B = 0x10, FLAG_T = 0x20, ENTRY_CYCLES = 8 };

static unsigned pushed_pc(struct bench *bench)
{
    return *bench_at(bench, STACK_TOP) << 8 | *bench_at(bench, STACK_TOP - 1);
}

static unsigned pushed_flags(struct bench *bench)
{
    return *bench_at(bench, STACK_TOP - 2);
}

// Where in the program a request that is there from the start gets taken.
static unsigned offset_of_irq1(const uint8_t *code, size_t size)
{
    struct bench *bench = bench_start(code, size);
    bench->chip->irq1_i = 1;
    bench_run_to(bench, IRQ1_HANDLER);
    return pushed_pc(bench) - PROGRAM;
}

TEST(entry_takes_8_cycles)
{
    struct bench *bench = bench_start(CODE(CLI, NOP, NOP));
    bench->chip->irq1_i = 1;
    assert_int_equal(bench_run_to(bench, IRQ1_HANDLER), (4 + ENTRY_CYCLES) * FAST_CYCLE);
    assert_string_equal(bench_cycles(bench), "FRFR"
                                             "RRWWWRR-");
}

TEST(entry_pushes_t_and_d_with_b_clear_and_then_clears_them)
{
    struct bench *bench = bench_start(CODE(SED, CLI, SET));
    bench->chip->irq2_i = 1;
    bench_run_to(bench, IRQ2_HANDLER);
    unsigned of_interest = FLAG_T | FLAG_B | FLAG_D | FLAG_I;
    assert_int_equal(pushed_flags(bench) & of_interest, FLAG_T | FLAG_D);
    assert_int_equal(bench->chip->p_o & of_interest, FLAG_I);
}

TEST(set_survives_an_interrupt_before_its_instruction)
{
    struct bench *bench = bench_start(CODE(CLI, SET, ORA_VALUE(0x42)));
    bench_load(bench, IRQ1_HANDLER, CODE(NOP, RTI));
    bench->chip->irq1_i = 1;
    bench_run_to(bench, IRQ1_HANDLER);
    bench->chip->irq1_i = 0;
    bench_run_to_halt(bench);
    assert_int_equal(*bench_at(bench, 0x2000), 0x42);
    assert_int_equal(bench->chip->a_o, 0);
}

TEST(brk_shares_the_vector_of_irq2_and_pushes_b_set_and_t_clear)
{
    struct bench *bench = bench_start(CODE(SET, BRK));
    assert_int_equal(bench_run_to(bench, IRQ2_HANDLER), (2 + ENTRY_CYCLES) * FAST_CYCLE);
    assert_int_equal(pushed_flags(bench) & (FLAG_T | FLAG_B), FLAG_B);
    assert_int_equal(pushed_pc(bench), PROGRAM + 3);
}

TEST(the_timer_comes_before_irq1_and_irq1_before_irq2)
{
    static const uint16_t handlers[8] = {
        TIMER_HANDLER, TIMER_HANDLER, TIMER_HANDLER, TIMER_HANDLER,
        IRQ1_HANDLER,  IRQ1_HANDLER,  IRQ2_HANDLER,  PROGRAM + 24,
    };
    for (int mask = 0; mask < 8; mask++) {
        // The transfer outlasts the timer's period.
        struct bench *bench =
            bench_start(CODE(POKE(IRQ_MASK, mask), POKE(TIMER_COUNT, 0), POKE(TIMER_CONTROL, 1),
                             COPY(OPCODE_TII, 0x2400, 0x2400, 200), CLI, NOP));
        bench->chip->irq1_i = bench->chip->irq2_i = 1;
        bench_run_to(bench, PROGRAM + 23);
        bench_run_to_halt(bench);
        assert_int_equal(bench->chip->pc_o, handlers[mask]);
    }
}

TEST(one_more_instruction_runs_after_cli)
{
    assert_int_equal(offset_of_irq1(CODE(CLI, NOP, NOP)), 2);
}

TEST(one_more_instruction_runs_after_plp_clears_i)
{
    assert_int_equal(offset_of_irq1(CODE(PHA, PLP, NOP, NOP)), 3);
}

TEST(sei_is_too_late_for_a_waiting_request)
{
    assert_int_equal(offset_of_irq1(CODE(CLI, SEI, NOP)), 2);
}

TEST(a_request_that_is_not_acknowledged_is_taken_again_straight_after_rti)
{
    struct bench *bench = bench_start(CODE(CLI, NOP, INX));
    bench_load(bench, IRQ1_HANDLER, CODE(RTI));
    bench->chip->irq1_i = 1;
    long first = bench_run_to(bench, IRQ1_HANDLER);
    assert_int_equal(bench_run_to(bench, IRQ1_HANDLER) - first, (7 + ENTRY_CYCLES) * FAST_CYCLE);
    assert_int_equal(bench->chip->x_o, 0);
}

TEST(for_irq1_a_write_to_the_mask_acts_one_cycle_late)
{
    assert_int_equal(offset_of_irq1(CODE(POKE(IRQ_MASK, IRQ_VDC), CLI, STZ(IRQ_MASK), NOP, NOP)),
                     10);
    assert_int_equal(offset_of_irq1(CODE(LDA_VALUE(IRQ_VDC), CLI, STA(IRQ_MASK), NOP)), 6);
}

enum { NEVER = 0xFFFF };

// Where in the code a request of the timer gets taken. The timer has been stopped since.
static unsigned offset_of_timer_interrupt(const uint8_t *code, size_t size)
{
    enum { LATER = PROGRAM + 0x40 };
    struct bench *bench =
        bench_start(CODE(POKE(TIMER_CONTROL, 1), COPY(OPCODE_TII, 0x2400, 0x2400, 200),
                         STZ(TIMER_CONTROL), JMP(LATER)));
    bench_load(bench, LATER, code, size);
    bench_load(bench, LATER + size, CODE(HALT));
    bench_run_to_halt(bench);
    bench_run_to_halt(bench);
    return bench->chip->pc_o == TIMER_HANDLER ? pushed_pc(bench) - LATER : NEVER;
}

// Unmeasured; this is what Mednafen does.
TEST(for_the_timer_a_write_to_the_mask_or_the_status_acts_at_once)
{
    assert_int_equal(offset_of_timer_interrupt(CODE(CLI, NOP, NOP)), 2);
    assert_int_equal(
        offset_of_timer_interrupt(CODE(POKE(IRQ_MASK, IRQ_TIMER), CLI, STZ(IRQ_MASK), NOP)), 9);
    assert_int_equal(offset_of_timer_interrupt(CODE(LDA_VALUE(IRQ_TIMER), CLI, STA(IRQ_MASK))),
                     NEVER);
    assert_int_equal(offset_of_timer_interrupt(CODE(CLI, STZ(IRQ_STATUS))), NEVER);
}

TEST(a_request_must_come_before_the_last_cycle_of_an_instruction)
{
    enum { LAST_CYCLE = (2 + 4) * FAST_CYCLE };
    for (long clock = LAST_CYCLE - 4; clock < LAST_CYCLE + 4; clock++) {
        struct bench *bench = bench_start(CODE(CLI, LDA(0x2000), NOP, NOP));
        bench_run_clocks(bench, clock);
        bench->chip->irq1_i = 1;
        bench_run_to(bench, IRQ1_HANDLER);
        assert_int_equal(pushed_pc(bench) - PROGRAM, clock < LAST_CYCLE ? 4 : 5);
    }
}

TEST(a_request_that_the_final_read_clears_is_taken_anyway)
{
    struct bench *bench = bench_start(CODE(CLI, LDA(VDC_SELECT), NOP));
    bench->chip->irq1_i = 1;
    while (!(bench->chip->strobe_o && bench->chip->vdc_select_o) && bench->clock < 100)
        bench_run_clocks(bench, 1);
    bench->chip->irq1_i = 0;
    bench_run_to(bench, IRQ1_HANDLER);
    assert_int_equal(pushed_pc(bench), PROGRAM + 4);
}

TEST(a_request_that_goes_away_while_disabled_is_forgotten)
{
    struct bench *bench = bench_start(CODE(NOP, NOP, CLI, NOP, NOP));
    bench->chip->irq2_i = 1;
    bench_run_to(bench, PROGRAM + 2);
    bench->chip->irq2_i = 0;
    bench_run_to_halt(bench);
    assert_int_equal(bench->chip->pc_o, PROGRAM + 5);
}

TEST(the_mask_is_zero_at_power_on)
{
    struct bench *bench = bench_start(CODE(POKE(0x1400, 0xFF), LDA(IRQ_MASK)));
    bench_run_to_halt(bench);
    assert_int_equal(bench->chip->a_o, 0xF8);
}

TEST(the_status_shows_requests_whatever_the_mask)
{
    for (int pins = 0; pins < 4; pins++) {
        struct bench *bench = bench_start(CODE(POKE(IRQ_MASK, 7), LDA(IRQ_STATUS)));
        bench->chip->irq2_i = pins & IRQ_CD;
        bench->chip->irq1_i = (pins & IRQ_VDC) != 0;
        bench_run_to_halt(bench);
        assert_int_equal(bench->chip->a_o, pins);
    }
}
