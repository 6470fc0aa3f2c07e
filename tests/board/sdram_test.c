// The controller against a chip that enforces its data sheet, with both users at full stretch.
#include "model/sdram_controller.h"
#include "sim/board/clocks.h"
#include "sim/machine/sdram.h"
#include "tests/board/complaint.h"
#include "tests/support/test.h"

enum { POWER_CLOCKS = 2200, CLOCKS_IN_64_MS = 1374546, CONSOLE_BYTES = 8 << 20, LINE_WORDS = 8 };

static struct sdram_controller *dut;
static struct sdram_chip *chip;
static uint16_t dq_at_pins;
static uint8_t *expected;
static bool running; // from the next master clock on

// The fast simulator's model of the helper's port, which is given the same requests.
static struct sdram_port model;
static struct rondo_soc *model_soc;
static uint64_t helper_clocks;

static int helper_acks_left, helper_idle_one_in = 8;
static uint32_t helper_jobs, helper_words, console_reads;

// Few addresses, so that reads find what was written, but they use every address line. The two
// users keep to different halves of a row, since no order is promised between them.
static uint32_t random_address(int bits, bool for_helper)
{
    uint32_t far = 1U << random_below(bits);
    far |= 1U << random_below(bits);
    return ((far | random_below(32)) & ~0x200U) | (for_helper ? 0x200 : 0);
}

static void start_helper_job(void)
{
    dut->helper_request_i = 1;
    dut->helper_write_i = random_below(2);
    uint32_t address = random_address(23, true) | random_below(4) << 23;
    dut->helper_addr_i = address / 4 & (dut->helper_write_i ? -1 : -LINE_WORDS);
    dut->helper_wdata_i = random_bits();
    dut->helper_bytes_i = random_below(16);
    helper_acks_left = dut->helper_write_i ? 1 : LINE_WORDS;
    helper_jobs++;
}

// As helper_core does, it rests for at least a clock between requests.
static void after_helper_edge(bool acked)
{
    if (acked) {
        assert_true(dut->helper_request_i);
        dut->helper_request_i = --helper_acks_left > 0;
    } else if (!dut->helper_request_i && helper_clocks > 80 && random_below(helper_idle_one_in)) {
        start_helper_job();
    }

    model_soc->rst_i = dut->rst_i;
    model_soc->running_o = dut->running_i;
    model_soc->helper_request_o = dut->helper_request_i;
    model_soc->helper_write_o = dut->helper_write_i;
    model_soc->helper_addr_o = dut->helper_addr_i;
    model_soc->helper_wdata_o = dut->helper_wdata_i;
    model_soc->helper_bytes_o = dut->helper_bytes_i;
    helper_clocks = dut->rst_i ? 0 : helper_clocks + 1;
    sdram_serve_helper(&model, expected, model_soc, helper_clocks);
    assert_int_equal(dut->helper_ack_o, model_soc->helper_ack_i);
    if (dut->helper_ack_o && !dut->helper_write_i) {
        assert_int_equal(dut->helper_rdata_o, model_soc->helper_rdata_i);
        helper_words += dut->helper_rdata_o != 0;
    }
}

static void tick(int quarter)
{
    sdram_controller_eval(dut);
    struct sdram_pins pins = {true,     dut->command_o, dut->bank_o,     dut->dqm_o,
                              dut->a_o, dut->dq_o,      -dut->dq_drive_o};
    bool acked = dut->helper_ack_o;
    dut->sdram_clk_i = 1;
    dut->helper_clk_i = quarter % 2 == 0;
    dut->clk_i = quarter == 4;
    sdram_controller_rise(dut);
    dut->dq_i = dq_at_pins;
    dq_at_pins = sdram_chip_clock(chip, &pins);
    if (quarter == 4)
        dut->running_i = running;
    if (quarter % 2 == 0)
        after_helper_edge(acked);
}

static void run_clocks(int count)
{
    for (int i = 0; i < 4 * count; i++)
        tick(i % 4 + 1);
    assert_no_complaint(chip->complaint);
}

static void power_on(void)
{
    dut = sdram_controller_new();
    chip = sdram_chip_new(SDRAM_MEGAHERTZ);
    expected = test_allocate(SDRAM_BYTES);
    model_soc = test_allocate(sizeof *model_soc);
    dut->power_rst_i = dut->rst_i = 1;
    run_clocks(POWER_CLOCKS);
    dut->power_rst_i = dut->rst_i = 0;
}

static void start_console(void)
{
    running = true;
    run_clocks(2);
}

// One fast bus cycle. The data must be there a clock before the CPU takes it.
static void console_cycle(bool strobe)
{
    bool write = random_below(3) == 0;
    uint32_t address = random_address(23, false);
    dut->console_strobe_i = strobe;
    dut->console_write_i = write;
    dut->console_addr_i = address;
    dut->console_wdata_i = random_bits();
    if (strobe && write)
        expected[address] = dut->console_wdata_i;
    run_clocks(1);

    dut->console_strobe_i = 0;
    dut->console_addr_i = random_below(CONSOLE_BYTES);
    for (int i = 0; i < 2; i++) {
        run_clocks(1);
        if (strobe && !write)
            assert_int_equal(dut->console_rdata_o, expected[address]);
    }
    console_reads += strobe && !write && expected[address];
}

TEST(the_console_never_waits_and_every_row_is_refreshed_in_time)
{
    power_on();
    run_clocks(100);
    start_console();
    for (int i = 0; i < CLOCKS_IN_64_MS * 1.02 / 3; i++)
        console_cycle(true);
    assert_true(chip->refreshes > SDRAM_ROWS);
    assert_true(console_reads > 100000 && helper_words > 10000);
}

TEST(the_timetable_falls_in_with_a_console_that_starts_at_any_clock)
{
    power_on();
    helper_idle_one_in = 2;
    for (int start = 0; start < 600; start++) {
        running = false;
        run_clocks(40 + random_below(9));
        start_console();
        // Its first cycle is slow.
        for (int i = 0; i < 60; i++)
            console_cycle(i >= 3 && random_below(4));
    }
    assert_true(helper_jobs > 5000);
}

TEST(memory_survives_the_second_reset_of_the_soc)
{
    power_on();
    run_clocks(20000);
    helper_idle_one_in = 1;
    run_clocks(100);
    dut->rst_i = 1;
    run_clocks(512);
    dut->rst_i = 0;
    helper_idle_one_in = 8;
    helper_words = 0;
    run_clocks(5000);
    assert_true(helper_words > 20);
}
