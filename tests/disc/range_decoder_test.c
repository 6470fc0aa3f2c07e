// The range decoder's RTL against the C one, which chd_test.c holds to chdman's LZMA.
#include "firmware/disc/codecs/range_decoder.h"
#include "gen/range_regs.h"
#include "model/helper_range_decoder.h"
#include "tests/support/test.h"

static struct helper_range_decoder *rtl;
static struct range_decoder reference;
static uint8_t input[65536];
static size_t fed;
static int clocks;

static uint32_t use_port(unsigned offset, bool write, uint32_t value)
{
    rtl->access_i = 1;
    rtl->addr_i = offset;
    rtl->write_i = write;
    rtl->wdata_i = value;
    helper_range_decoder_tick(rtl);
    clocks++;
    return rtl->rdata_o;
}

// The input comes after a random delay, so that the decoder must sometimes wait for it.
static uint32_t run(unsigned offset, uint32_t value)
{
    use_port(offset, true, value);
    uint32_t result;
    for (clocks = 0; (result = use_port(RANGE_RESULT, false, 0)) & RANGE_BUSY;) {
        assert_in_range(clocks, 0, RANGE_CONTEXTS + 1);
        if (result & RANGE_HUNGRY && !random_below(8))
            use_port(RANGE_INPUT, true, get_big(input + (fed += 4) - 4, 4));
    }
    return result & 0xFF;
}

static void start(void)
{
    random_fill(input, sizeof input);
    range_start(&reference, input, sizeof input);
    fed = RANGE_START_BYTES;
    run(RANGE_START, get_big(input + 1, 4));
}

static void power_on(void)
{
    rtl = helper_range_decoder_new();
    rtl->enable_i = rtl->rst_i = 1;
    helper_range_decoder_eval(rtl);
    helper_range_decoder_tick(rtl);
    rtl->rst_i = 0;
}

// Few trees, so that their chances reach both extremes; the last ends at the last context.
static void compare_random_command(void)
{
    static const unsigned trees[] = {0, 1, 0x300, 5000, RANGE_CONTEXTS - 0x300};
    unsigned tree = trees[random_below(COUNT_OF(trees))];
    unsigned bits = 1 + random_below(8);
    unsigned guess = random_below(256);
    unsigned kind = random_below(8);
    if (kind == 0)
        assert_int_equal(run(RANGE_COMMAND, RANGE_PLAIN | bits << RANGE_BITS_SHIFT),
                         range_plain(&reference, bits));
    else if (kind <= 2)
        assert_int_equal(run(RANGE_COMMAND, RANGE_GUESSED | guess << RANGE_GUESS_SHIFT |
                                                8 << RANGE_BITS_SHIFT | tree),
                         range_guessed_byte(&reference, tree, guess));
    else
        assert_int_equal(run(RANGE_COMMAND, bits << RANGE_BITS_SHIFT | tree),
                         range_tree(&reference, tree, bits));
}

TEST(random_commands_decode_as_in_c_and_a_start_forgets_everything)
{
    power_on();
    for (int stream = 0; stream < 3; stream++) {
        start();
        for (int i = 0; i < 30000; i++)
            compare_random_command();
    }
}

TEST(a_bit_takes_two_clocks)
{
    power_on();
    start();
    run(RANGE_COMMAND, 8 << RANGE_BITS_SHIFT);
    assert_int_equal(clocks, 8 * 2 + 1); // the last is the read of the result
}
