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

// Runs into a store to the VDC and a row of NOPs a cycle later each time, and notes how far it got.
static const char *make_store_sweep(int steps)
{
    enum { ROW = 0xE100, STEP = 0x2200 };
    struct card *card = card_new();
    EMIT(card, STZ(STEP), STZ(TIMER_COUNT), STZ(IRQ_MASK), ST0(VDC_BXR), JMP(LOW_CODE));
    card_set_vector(card, VECTOR_TIMER);
    EMIT(card, PLA, PLA, LDY(STEP), STA_Y(RESULTS_ADDRESS), PLA, RTS);
    card->pc = ROW;
    EMIT(card, CLI, NOP, ST0(VDC_BXR));
    for (int i = 0; i < 40; i++)
        EMIT(card, NOP);
    card->pc = LOW_CODE;
    for (int step = 0; step < steps; step++) {
        EMIT(card, SEI, STZ(TIMER_CONTROL), STZ(IRQ_STATUS), POKE(TIMER_CONTROL, 1), DELAY(163),
             step % 2 ? SXY : NOP);
        for (int i = 0; i < step % 8 / 2; i++)
            EMIT(card, NOP);
        EMIT(card, JSR(ROW), INC(STEP));
    }
    EMIT(card, HALT);
    return card_save(card, "sweep.pce");
}

TEST(a_store_to_the_vdc_never_delays_the_timer_but_sometimes_does_in_mednafen)
{
    enum { STEPS = 96 };
    struct play play = {.image = make_store_sweep(STEPS), .frames = 2};
    const uint8_t *ours = play_on_rtl(play).ram.data + RESULTS_IN_RAM;
    const uint8_t *theirs = play_in_mednafen(play).ram.data + RESULTS_IN_RAM;
    int delays = 0;
    for (int step = 0; step < STEPS; step++) {
        assert_int_equal(ours[step], ours[step % 8]);
        assert_in_range(theirs[step] - ours[step], 0, 1);
        delays += theirs[step] - ours[step];
    }
    assert_in_range(delays, 1, STEPS / 2);
}
