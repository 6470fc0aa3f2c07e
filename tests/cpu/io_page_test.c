// The on-chip devices' addresses and the I/O buffer, after Charles MacDonald's tests.
#include "tests/cpu/bench.h"

static uint8_t result_of(const uint8_t *code, size_t size)
{
    struct bench *bench = bench_start(code, size);
    bench->chip->port_i = 0x6A;
    bench_run_to_halt(bench);
    return bench->chip->a_o;
}

TEST(a_read_replaces_only_the_bits_that_its_register_has)
{
    struct bench *bench =
        bench_start(CODE(POKE(IRQ_MASK, 0x05), POKE(0x080F, 0xFF), LDA(0x1400), PHA, LDA(IRQ_MASK),
                         PHA, STA(PAD_PORT), LDA(TIMER_COUNT), PHA, LDA(0x1401), PHA));
    bench_run_to_halt(bench);
    assert_memory_equal(bench_at(bench, STACK_TOP - 3), "\x80\x80\xFD\xFF", 4);
}

TEST(the_psg_reads_as_the_buffer)
{
    assert_int_equal(result_of(CODE(POKE(0x1401, 0x5C), LDA(PSG_CONTROL))), 0x5C);
}

TEST(the_pad_port_fills_the_whole_buffer)
{
    assert_int_equal(result_of(CODE(POKE(0x1400, 0x95), LDA(PAD_PORT), LDA(0x0BFF))), 0x6A);
}

TEST(accesses_outside_0800_to_17ff_leave_the_buffer_alone)
{
    assert_int_equal(result_of(CODE(POKE(0x1400, 0x33), POKE(0x07FF, 1), POKE(0x1800, 2),
                                    POKE(0x2800, 3), LDA(0x1C00), LDA(0x1400))),
                     0x33);
}

TEST(each_device_repeats_through_its_kilobyte)
{
    assert_int_equal(result_of(CODE(POKE(0x17FE, 6), STZ(0x1400), LDA(IRQ_MASK))), 6);
    assert_int_equal(result_of(CODE(POKE(0x0FFE, 0x21), POKE(0x0FFF, 1), LDA(0x0D55))), 0x21);
    assert_int_equal(result_of(CODE(LDA(0x13FF))), 0x6A);
}

TEST(the_devices_follow_the_bank_and_not_the_logical_address)
{
    assert_int_equal(result_of(CODE(MAP(2, BANK_IO), LDA(0x4000 + PAD_PORT))), 0x6A);
    assert_int_equal(result_of(CODE(MAP(0, 0xFE), LDA(PAD_PORT))), 0);
}

TEST(a_write_to_the_pad_port_sets_sel_and_clr)
{
    for (int value = 0; value < 4; value++) {
        struct bench *bench = bench_start(CODE(POKE(PAD_PORT, value), POKE(0x1400, ~value)));
        bench_run_to_halt(bench);
        assert_int_equal(bench->chip->port_o, value);
    }
}

TEST(the_psg_takes_writes_as_fast_as_the_cpu_can_make_them)
{
    for (int phase = 0; phase < 2; phase++) {
        struct bench *bench =
            bench_start(CODE(phase ? SXY : NOP, LDA_VALUE(0xFF), STA(0x0BF0 | PSG_MAIN_VOLUME),
                             STA(PSG_BALANCE), STA(PSG_CONTROL), STA(PSG_SAMPLE)));
        bench_run_clocks(bench, 500);
        assert_int_equal(bench->chip->psg_left_o, 5120);
    }
}

TEST(tma_0_reads_the_last_value_that_tam_or_tma_moved)
{
    assert_int_equal(result_of(CODE(MAP(3, 0x42), LDA_VALUE(1), TAM(0), TMA(0))), 0x42);
    assert_int_equal(result_of(CODE(MAP(3, 0x42), TMA(0x02), LDA_VALUE(1), TMA(0))), BANK_WORK_RAM);
}
