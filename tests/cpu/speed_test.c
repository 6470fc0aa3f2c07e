// The two speeds, and the wait cycles of the VDC and the VCE.
#include "tests/cpu/bench.h"

static long clocks_for(const uint8_t *code, size_t size)
{
    return bench_run_to_halt(bench_start(code, size));
}

TEST(reset_starts_slow_with_interrupts_disabled_from_the_vector_in_bank_0)
{
    struct bench *bench = bench_power_on();
    bench_load(bench, 0xFFFE, CODE(WORD(PROGRAM)));
    bench_load(bench, PROGRAM, CODE(NOP, NOP, HALT));
    bench->chip->irq1_i = 1;
    long start = bench_run_to(bench, PROGRAM);
    assert_int_equal(bench->log[0].address, 0x001FFE);
    assert_int_equal(bench->chip->p_o & 0x2C, 0x04);
    assert_int_equal(bench_run_to(bench, PROGRAM + 2) - start, 4 * SLOW_CYCLE);
}

TEST(a_change_of_speed_takes_two_cycles_at_the_old_speed_and_one_at_the_new)
{
    struct bench *bench = bench_start(CODE(CSL, CSL, CSH, CSH));
    static const long expected[] = {3 + 3 + 12, 12 + 12 + 12, 12 + 12 + 3, 3 + 3 + 3};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        long start = bench->clock;
        assert_int_equal(bench_run_to(bench, PROGRAM + 1 + i) - start, expected[i]);
    }
}

TEST(a_slow_cycle_has_one_strobe_three_clocks_before_its_end)
{
    struct bench *bench = bench_start(CODE(CSL, NOP));
    long end = bench_run_to_halt(bench);
    assert_int_equal(bench->logged, 4);
    assert_int_equal(bench->log[2].clock, end - SLOW_CYCLE - 3);
    assert_int_equal(bench->log[3].clock, end - 3);
}

TEST(only_the_vdc_and_the_vce_cost_a_wait_cycle)
{
    for (unsigned address = 0; address < 0x2400; address += 0x200) {
        long expected = (address < 0x800 ? 6L : 5L) * FAST_CYCLE;
        assert_int_equal(clocks_for(CODE(LDA(address))), expected);
        assert_int_equal(clocks_for(CODE(STA(address + 0x1FF))), expected);
    }
    assert_int_equal(clocks_for(CODE(LDA(0x4000))), 5 * FAST_CYCLE);
}

TEST(a_read_and_a_write_in_one_instruction_each_wait)
{
    struct bench *bench = bench_start(CODE(INC(VCE_COLOR_LOW)));
    bench_run_to_halt(bench);
    assert_string_equal(bench_cycles(bench), "FRR--R--W");
}

TEST(fetching_from_the_vce_waits_too)
{
    struct bench *bench = bench_start(CODE(JMP(VCE_CONTROL)));
    bench_load(bench, VCE_CONTROL, CODE(NOP, HALT));
    bench_run_to_halt(bench);
    assert_string_equal(bench_cycles(bench), "FRR-"
                                             "-F-R");
}

TEST(a_slow_wait_cycle_is_slow)
{
    assert_int_equal(clocks_for(CODE(CSL, LDA(VDC_SELECT))), 3 + 3 + 12 + 6 * SLOW_CYCLE);
}

TEST(st0_st1_and_st2_reach_the_vdc_in_5_cycles_whatever_the_mprs)
{
    struct bench *bench = bench_start(CODE(MAP(0, 0x12), ST0(0xA0), ST1(0xA1), ST2(0xA2)));
    bench_run_to_halt(bench);
    assert_string_equal(bench_cycles(bench), "FRFR---"
                                             "FR--W"
                                             "FR--W"
                                             "FR--W");
    assert_memory_equal(bench_at(bench, VDC_SELECT), "\xA0\x00\xA1\xA2", 4);
    for (size_t i = 0; i < bench->logged; i++)
        assert_int_equal(bench->log[i].vdc_store, bench->log[i].write);
}

TEST(the_vdc_holds_an_access_back_by_whole_cycles)
{
    struct bench *bench = bench_start(CODE(STA(VDC_DATA_HIGH)));
    bench->chip->wait_i = 1;
    bench_run_clocks(bench, 7L * FAST_CYCLE + 1);
    bench->chip->wait_i = 0;
    bench_run_to_halt(bench);
    assert_string_equal(bench_cycles(bench), "FRR-----W");
}

TEST(the_timer_runs_on_while_the_cpu_waits)
{
    struct bench *bench = bench_start(
        CODE(POKE(TIMER_COUNT, 9), POKE(TIMER_CONTROL, 1), STA(VDC_DATA_HIGH), LDA(TIMER_COUNT)));
    bench->chip->wait_i = 1;
    bench_run_clocks(bench, 2500L * FAST_CYCLE);
    bench->chip->wait_i = 0;
    bench_run_to_halt(bench);
    assert_int_equal(bench->chip->a_o, 7);
}
