#include "tests/console/random_program.h"

#include "tests/console/random_code.h"
#include "tests/support/play.h"

enum {
    RAM = 0x2000,
    STACK = 0x2100,
    FINISHED = VDC_SHADOW + 1,
    PASSES_LEFT,
    CHECKPOINTS,
    TIMER_INTERRUPTS,
    RASTER_INTERRUPTS,
    TIMER_LOG = 0x2300,
    REGISTER_LOGS = 0x2400, // a page each for Y, X, A and P
    RANDOM_ROM = 0x4000,
    RASTER_LINES = 0xF000,
};

enum { PASSES = 2, INTERRUPTS = 200, FRAMES = 14, FIRST_LINE = 64 };

#define SET_VDC(vdc_register, value) SELECT(vdc_register), ST1(value), ST2((value) >> 8)

static void emit_set_up(struct card *card, enum program_kind kind)
{
    EMIT(card, COPY(OPCODE_TII, RANDOM_ROM, RAM, BANK_BYTES), STZ(FINISHED), STZ(CHECKPOINTS),
         STZ(TIMER_INTERRUPTS), STZ(RASTER_INTERRUPTS), POKE(PASSES_LEFT, PASSES));
    EMIT(card, STZ(VCE_ADDRESS_LOW), STZ(VCE_ADDRESS_HIGH),
         COPY(OPCODE_TIA, RANDOM_ROM, VCE_COLOR_LOW, 1024), SET_VDC(VDC_CR, 0));
    if (kind == WITH_VIDEO) {
        unsigned dot_clock = random_below(3), access_width = random_below(3);
        EMIT(card, POKE(VCE_CONTROL, dot_clock), SET_VDC(VDC_MWR, access_width),
             SET_VDC(VDC_HSR, 0x0202), SET_VDC(VDC_HDR, 0x041F), SET_VDC(VDC_VPR, 0x0F02),
             SET_VDC(VDC_VDW, 239), SET_VDC(VDC_VCR, 3), SET_VDC(VDC_DCR, 0));
        EMIT(card, SET_VDC(VDC_MAWR, 0), SELECT(VDC_VRAM),
             COPY(OPCODE_TIA, RANDOM_ROM, VDC_DATA_LOW, 2 * VRAM_REACHED));
        EMIT(card, SET_VDC(VDC_RCR, FIRST_LINE),
             SET_VDC(VDC_CR, VDC_CR_BACKGROUND | VDC_CR_RASTER_IRQ));
    }
    EMIT(card, STZ(IRQ_MASK), STZ(TIMER_COUNT), POKE(TIMER_CONTROL, 1), LDY_VALUE(0), CLI,
         JMP(LOW_CODE));
}

// Adds a byte that is on the stack to entry Y of a log.
static void emit_logging(struct card *card, unsigned depth, unsigned log)
{
    EMIT(card, LDA_X(STACK + depth), ADC_Y(log), STA_Y(log));
}

static void emit_checkpoint_routine(struct card *card)
{
    EMIT(card, PHP, PHA, PHX, PHY, CLD, TSX, LDY(CHECKPOINTS), INC(CHECKPOINTS));
    for (unsigned i = 0; i < 4; i++)
        emit_logging(card, 1 + i, REGISTER_LOGS + 0x100 * i);
    EMIT(card, PLY, PLX, PLA, PLP, RTS);
}

static void emit_timer_handler(struct card *card, enum program_kind kind)
{
    card_set_vector(card, VECTOR_TIMER);
    EMIT(card, PHA, PHX, PHY, TSX, LDY(TIMER_INTERRUPTS), INC(TIMER_INTERRUPTS));
    if (kind == TIMED_TO_THE_CYCLE) {
        emit_logging(card, 4, TIMER_LOG); // the flags
        emit_logging(card, 5, TIMER_LOG); // the low byte of the PC
    } else {
        EMIT(card, LDA(TIMER_INTERRUPTS), CMP_VALUE(INTERRUPTS), BNE(3), STZ(TIMER_CONTROL));
    }
    EMIT(card, STZ(IRQ_STATUS), PLY, PLX, PLA, RTI);
}

// Each interrupt sets up the next, a few lines on. The last sets a line that never comes.
static void emit_raster_handler(struct card *card)
{
    card_set_vector(card, VECTOR_IRQ1);
    EMIT(card, PHA, PHY, LDY(RASTER_INTERRUPTS), INC(RASTER_INTERRUPTS), LDA(VDC_SELECT),
         AND_VALUE(~VDC_STATUS_BUSY), CLC, ADC_Y(TIMER_LOG), STA_Y(TIMER_LOG));
    EMIT(card, ST0(VDC_RCR), LDA_Y(RASTER_LINES), STA(VDC_DATA_LOW), ST2(0), LDA(VDC_SHADOW),
         STA(VDC_SELECT), PLY, PLA, RTI);

    card->pc = RASTER_LINES;
    for (unsigned i = 1, line = 0; i <= INTERRUPTS; i++) {
        line = (line + 2 + random_below(3)) % (256 - FIRST_LINE);
        EMIT(card, i < INTERRUPTS ? FIRST_LINE + line : 0);
    }
}

static void emit_body(struct card *card, enum program_kind kind, unsigned checkpoint)
{
    enum { BODY_BYTES = 0x4000 };
    card->pc = LOW_CODE;
    while (card->pc < LOW_CODE + BODY_BYTES) {
        unsigned choice = random_below(100);
        if (choice < 3 && kind == WITH_VIDEO)
            emit_palette_access(card);
        else if (choice < 10)
            (kind == WITH_VIDEO ? emit_vram_access : emit_on_chip_access)(card);
        else if (choice < 13)
            EMIT(card, CLI);
        else if (choice < 15)
            emit_decimal_sum(card);
        else if (choice < 30)
            EMIT(card, JSR(checkpoint));
        else
            emit_any_instruction(card);
    }
    EMIT(card, DEC(PASSES_LEFT), BEQ(3), JMP(LOW_CODE));
}

static void emit_ending(struct card *card, enum program_kind kind)
{
    if (kind == WITH_VIDEO) {
        EMIT(card, CLI, LDA(TIMER_INTERRUPTS), CMP_VALUE(INTERRUPTS), BNE(-7),
             LDA(RASTER_INTERRUPTS), CMP_VALUE(INTERRUPTS), BNE(-7));
        // What interrupts left on the stack depends on where they broke in.
        EMIT(card, COPY(OPCODE_TII, LOW_CODE, STACK, 0x100));
    }
    EMIT(card, SEI, POKE(FINISHED, 1), HALT);
}

static const char *make_program(enum program_kind kind, unsigned seed)
{
    random_seed(seed);
    struct card *card = card_new();
    emit_set_up(card, kind);
    unsigned checkpoint = card->pc;
    emit_checkpoint_routine(card);
    card_set_vector(card, VECTOR_IRQ2);
    EMIT(card, INY, RTI);
    emit_timer_handler(card, kind);
    emit_raster_handler(card);
    emit_body(card, kind, checkpoint);
    emit_ending(card, kind);
    return card_save(card, format_text("seed%u.pce", seed));
}

static void assert_same(const char *image, const char *what, const uint8_t *ours,
                        const uint8_t *theirs, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (ours[i] != theirs[i])
            fail_msg("%s: %s byte $%04zX is $%02X, but $%02X in Mednafen", image, what, i, ours[i],
                     theirs[i]);
    }
}

void assert_random_program_agrees(enum program_kind kind, unsigned seed)
{
    struct play play = {
        .image = make_program(kind, seed),
        .frames = FRAMES,
        .until = format_text("%x=1", FINISHED),
    };
    struct played theirs = play_in_mednafen(play), ours = play_on_rtl(play);
    assert_int_equal(theirs.ram.data[FINISHED - RAM], 1);
    assert_int_not_equal(ours.ram.data[TIMER_INTERRUPTS - RAM], 0);
    assert_same(play.image, "RAM", ours.ram.data, theirs.ram.data, BANK_BYTES);
    if (kind == WITH_VIDEO)
        assert_same(play.image, "VRAM", ours.vram.data, theirs.vram.data, 2 * (size_t)VRAM_REACHED);
}
