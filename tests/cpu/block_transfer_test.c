// The order of cycles is from logic-analyser traces of TAI and TIA on a real console; the rest is
// from Charles MacDonald's tests. docs/accuracy.md names the sources.
#include <string.h>

#include "tests/cpu/bench.h"

enum { SOURCE = 0x2400, DESTINATION = 0x2800 };

#define OPENING "FR-WWWRRRRRR-"
#define ONE_BYTE "-R-W--"
#define CLOSING "-RRR"

static const struct {
    uint8_t opcode;
    int source_offsets[5], destination_offsets[5];
} transfers[] = {
    {OPCODE_TII, {0, 1, 2, 3, 4}, {0, 1, 2, 3, 4}},
    {OPCODE_TDD, {0, -1, -2, -3, -4}, {0, -1, -2, -3, -4}},
    {OPCODE_TIN, {0, 1, 2, 3, 4}, {0, 0, 0, 0, 0}},
    {OPCODE_TIA, {0, 1, 2, 3, 4}, {0, 1, 0, 1, 0}},
    {OPCODE_TAI, {0, 1, 0, 1, 0}, {0, 1, 2, 3, 4}},
};

TEST(a_transfer_takes_17_cycles_and_6_a_byte_in_the_traced_order)
{
    for (size_t i = 0; i < COUNT_OF(transfers); i++) {
        struct bench *bench = bench_start(CODE(COPY(transfers[i].opcode, SOURCE, DESTINATION, 3)));
        assert_int_equal(bench_run_to_halt(bench), (17 + 6 * 3) * FAST_CYCLE);
        assert_string_equal(bench_cycles(bench), OPENING ONE_BYTE ONE_BYTE ONE_BYTE CLOSING);
    }
}

// The odd addresses show that alternating adds and subtracts one, and does not flip bit 0.
TEST(each_transfer_steps_its_addresses_in_its_own_way)
{
    enum { ACCESSES_BEFORE = 11, FROM = SOURCE + 0xFF, TO = DESTINATION + 0x01 };
    for (size_t i = 0; i < COUNT_OF(transfers); i++) {
        struct bench *bench = bench_start(CODE(COPY(transfers[i].opcode, FROM, TO, 5)));
        random_fill(bench_at(bench, SOURCE), 0x200);
        bench_run_to_halt(bench);
        for (int byte = 0; byte < 5; byte++) {
            const struct access *read = &bench->log[ACCESSES_BEFORE + 2 * byte], *write = read + 1;
            assert_int_equal(read->address, physical(FROM + transfers[i].source_offsets[byte]));
            assert_int_equal(write->address, physical(TO + transfers[i].destination_offsets[byte]));
            assert_int_equal(write->data, read->data);
        }
    }
}

TEST(alternation_starts_afresh_after_a_transfer_of_odd_length)
{
    struct bench *bench = bench_start(CODE(COPY(OPCODE_TIA, SOURCE, DESTINATION + 8, 1),
                                           COPY(OPCODE_TIA, SOURCE, DESTINATION, 2)));
    bench_load(bench, SOURCE, CODE(0x11, 0x22));
    bench_run_to_halt(bench);
    assert_memory_equal(bench_at(bench, DESTINATION - 1), "\x00\x11\x22", 3);
}

TEST(y_a_and_x_wait_on_the_stack_and_the_flags_are_kept)
{
    struct bench *bench =
        bench_start(CODE(LDY_VALUE(0x80), LDA_VALUE(0x22), LDX_VALUE(0x33), LDA_VALUE(0), SEC,
                         COPY(OPCODE_TII, SOURCE, DESTINATION, 2)));
    bench_run_to(bench, PROGRAM + 9);
    uint8_t flags = bench->chip->p_o;
    bench_run_to_halt(bench);
    assert_memory_equal(bench_at(bench, STACK_TOP - 2), "\x33\x00\x80", 3);
    assert_int_equal(bench->chip->p_o, flags);
    assert_int_equal(bench->chip->s_o, 0xFF);
}

TEST(a_transfer_over_its_own_stack_changes_the_registers)
{
    struct bench *bench = bench_start(CODE(COPY(OPCODE_TII, SOURCE, STACK_TOP - 2, 3)));
    bench_load(bench, SOURCE, CODE(0x01, 0x02, 0x03));
    bench_run_to_halt(bench);
    assert_int_equal(bench->chip->x_o, 0x01);
    assert_int_equal(bench->chip->a_o, 0x02);
    assert_int_equal(bench->chip->y_o, 0x03);
}

TEST(a_length_of_zero_moves_65536_bytes)
{
    struct bench *bench = bench_start(CODE(COPY(OPCODE_TIN, 0x0000, DESTINATION, 0)));
    long waits = 0x800; // the source passes over the VDC and the VCE
    assert_int_equal(bench_run_to_halt(bench), (17 + 6 * 65536L + waits) * FAST_CYCLE);
}

TEST(each_byte_to_the_vdc_costs_a_wait_cycle)
{
    struct bench *bench = bench_start(CODE(COPY(OPCODE_TIA, SOURCE, VDC_DATA_LOW, 2)));
    bench_run_to_halt(bench);
    assert_string_equal(bench_cycles(bench), OPENING "-R--W--"
                                                     "-R--W--" CLOSING);
}

TEST(an_interrupt_waits_for_the_whole_transfer)
{
    struct bench *bench = bench_start(CODE(CLI, COPY(OPCODE_TII, SOURCE, DESTINATION, 100)));
    bench_run_clocks(bench, 20L * FAST_CYCLE);
    bench->chip->irq1_i = 1;
    assert_int_equal(bench_run_to(bench, IRQ1_HANDLER), (2 + 17 + 600 + 8) * FAST_CYCLE);
}

TEST(on_chip_devices_read_as_zero_and_keep_the_io_buffer)
{
    struct bench *bench = bench_start(
        CODE(POKE(PSG_LFO_DIVIDER, 0xA5), COPY(OPCODE_TII, 0x07FF, 0x2200, 0x1002), LDA(0x1400)));
    bench->chip->port_i = 0xFF;
    memset(bench_at(bench, 0), 0xEE, 0x2000);
    bench_run_to_halt(bench);
    assert_int_equal(*bench_at(bench, 0x2200), 0xEE);
    assert_memory_equal(bench_at(bench, 0x2201), test_allocate(0x1000), 0x1000);
    assert_int_equal(*bench_at(bench, 0x3201), 0xEE);
    assert_int_equal(bench->chip->a_o, 0xA5);
}

TEST(writes_to_on_chip_devices_act_as_usual)
{
    struct bench *bench = bench_start(CODE(COPY(OPCODE_TIN, SOURCE, IRQ_MASK, 1), LDA(IRQ_MASK)));
    *bench_at(bench, SOURCE) = 0xB5;
    bench_run_to_halt(bench);
    assert_int_equal(bench->chip->a_o, 0xB5);
}
