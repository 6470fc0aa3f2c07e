// The calls that have 65,536 inputs, each checked by counting up to the answer.
#include "tests/bios/programs/frame/frame.h"

// The frame's way of calling would take longer than the calls.
#define ENTER(entry) __asm__("jsr %w", 0xE000 + 3 * (entry))

static uint16_t wrong, expected, step;
static uint8_t quotient, remainder;

#define EXPECT(condition)                                                                          \
    if (!(condition))                                                                              \
    ++wrong

static void sweep_products(void)
{
    BIOS_AX = BIOS_BX = 0;
    do {
        expected = 0;
        step = BIOS_BL;
        do {
            ENTER(MA_MUL8U);
            EXPECT(BIOS_CX == expected);
            expected += step;
        } while (++BIOS_AL);

        step = BIOS_BL & 0x80 ? step | 0xFF00 : step;
        expected = step * -128;
        BIOS_AL = 0x80;
        do {
            ENTER(MA_MUL8S);
            EXPECT(BIOS_CX == expected);
            expected += step;
        } while (++BIOS_AL != 0x80);
        BIOS_AL = 0;
    } while (++BIOS_BL);
    CHECK(wrong, 0);
}

// By zero, the quotient is all ones and the remainder is the dividend.
static void sweep_quotients(void)
{
    BIOS_AX = BIOS_BX = 0;
    do {
        quotient = BIOS_BL ? 0 : 0xFF;
        remainder = 0;
        do {
            ENTER(MA_DIV8U);
            EXPECT(BIOS_CL == quotient && BIOS_DL == remainder);
            if (++remainder == BIOS_BL) {
                remainder = 0;
                ++quotient;
            }
        } while (++BIOS_AL);
    } while (++BIOS_BL);
    CHECK(wrong, 0);
}

// Root n belongs to the next 2n + 1 numbers.
static void sweep_roots(void)
{
    static uint8_t root;
    BIOS_AX = 0;
    do {
        for (step = 2 * root + 1; step; --step) {
            ENTER(MA_SQRT);
            EXPECT(BIOS_CL == root);
            ++BIOS_AX;
        }
    } while (++root);
    CHECK(BIOS_AX, 0);
    CHECK(wrong, 0);
}

// In one period every byte comes equally often, and the seed comes round only at its end.
static void sweep_random_numbers(void)
{
    static uint16_t counts[256];
    IO(IRQ_MASK) = IRQ_VDC;
    random.word = step = 0;
    do {
        ++counts[ex_rnd()];
        ++step;
    } while (random.word);
    CHECK(step, 0);
    for (; step < 256; ++step)
        EXPECT(counts[step] == 256);
    CHECK(wrong, 0);
}

void run_checks(void)
{
    sweep_products();
    sweep_quotients();
    sweep_roots();
    sweep_random_numbers();
}
