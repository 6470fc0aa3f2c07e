// Where the CPU differs from Mednafen's, which the random programs therefore keep clear of.
// docs/accuracy.md gives the evidence for each side.
#include "tests/console/card_builder.h"
#include "tests/support/play.h"

enum { SCRATCH = 0x2400, FLAGS_N_V_Z = 0xC2 };

#define FLAGS_TO_A PHP, PLA, AND_VALUE(FLAGS_N_V_Z)
#define DELAY(bytes) COPY(OPCODE_TII, SCRATCH, SCRATCH, bytes)

static void assert_results(const uint8_t *code, size_t size, uint8_t ours, uint8_t theirs)
{
    struct card *card = card_new();
    card_emit(card, code, size);
    EMIT(card, STA(RESULTS_ADDRESS), HALT);
    struct play play = {.image = card_save(card, "probe.pce"), .frames = 2};
    assert_int_equal(play_on_rtl(play).ram.data[RESULTS_IN_RAM], ours);
    assert_int_equal(play_in_mednafen(play).ram.data[RESULTS_IN_RAM], theirs);
}

TEST(tsb_takes_z_from_the_tested_bits_but_mednafen_from_the_result)
{
    assert_results(CODE(POKE(SCRATCH, 0x41), LDA_VALUE(0x80), TSB(SCRATCH), FLAGS_TO_A), 0x42,
                   0x40);
}

TEST(trb_takes_z_from_the_tested_bits_but_mednafen_from_the_result)
{
    assert_results(CODE(POKE(SCRATCH, 0xC0), LDA_VALUE(0xC1), TRB(SCRATCH), FLAGS_TO_A), 0xC0,
                   0xC2);
}

TEST(a_decimal_digit_carries_at_most_1_but_2_in_mednafen)
{
    assert_results(CODE(SED, CLC, LDA_VALUE(0x0F), ADC_VALUE(0x0F)), 0x14, 0x24);
}

TEST(a_decimal_digit_borrows_at_most_1_but_2_in_mednafen)
{
    assert_results(CODE(SED, SEC, LDA_VALUE(0x90), SBC_VALUE(0x0F)), 0x8B, 0x7B);
}

TEST(reading_the_mask_keeps_the_request_of_the_timer_but_clears_it_in_mednafen)
{
    assert_results(CODE(STZ(TIMER_COUNT), POKE(TIMER_CONTROL, 1), DELAY(180), STZ(TIMER_CONTROL),
                        LDA(IRQ_MASK), LDA(IRQ_STATUS), AND_VALUE(IRQ_TIMER)),
                   IRQ_TIMER, 0);
}

TEST(the_count_below_zero_has_bit_7_from_the_buffer_but_set_in_mednafen)
{
    // The read is the 1024th cycle after the start.
    assert_results(CODE(STZ(TIMER_COUNT), POKE(TIMER_CONTROL, 1), DELAY(167), LDA(TIMER_COUNT)),
                   0x7F, 0xFF);
}
