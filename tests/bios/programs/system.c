// The calls that need neither the screen nor the drive, and the interrupt hooks.
// Arithmetic is compared with cc65's. The test holds I and LEFT down throughout.
#include "tests/bios/programs/frame/frame.h"
#include "tests/bios/programs/frame/hooks.h"

static void check_version(void)
{
    CALL(EX_GETVER, R_X | R_Y);
    CHECK(out.x, 3);
    CHECK(out.y, 0);
    CHECK(*(uint8_t *)0xFFF5, 0x80);

    allow_window(4);
    CHECK(CALL(EX_MEMOPEN, R_A | R_X), 0x68);
    CHECK(out.x & 0x7F, 3);
    CHECK(CARRY_OUT, 0);
    CALL(EX_JOYREP, NOTHING);
}

static void set_vector(uint8_t number, uint16_t address)
{
    in.a = number;
    in.x = (uint8_t)address;
    in.y = address >> 8;
    CALL(EX_SETVEC, NOTHING);
}

static void check_vectors(void)
{
    uint8_t i;
    for (i = 0; i < 6; ++i) {
        if (i != ON_TIMER || !in_storm) {
            set_vector(i, 0x1200 + i);
            CHECK(BIOS_WORD(0x2200 + 2 * i), 0x1200 + i);
        }
    }
    set_vector(ON_SOFT_RESET, 0x4321);
    set_vector(7, 0x5555);
    CHECK(BIOS_WORD(0x2284), 0x4321);
    CHECK(BIOS_WORD(0x220C), 0);
    CHECK(BIOS_WORD(0x220E), 0);
}

static void check_handlers_get_untouched_registers(void)
{
    uint8_t source;
    IO(IRQ_MASK) = IRQ_VDC | IRQ_TIMER;
    for (source = 0; source < 4; ++source) {
        uint16_t before = vectors[source];
        uint8_t hooks_before = hooks;
        hook_count = 0;
        hooks = 0;
        set_vector(source, (uint16_t)counting_handler);
        interrupt_by_hand(source);
        CHECK(hook_count, 0);
        hooks = 1 << source;
        interrupt_by_hand(source);
        hooks = hooks_before;
        vectors[source] = before;
        CHECK(hook_count, 1);
        CHECK(BYTE_PAIR(handler_saw.a, handler_saw.x), BYTE_PAIR(1, 2));
        CHECK(handler_saw.y, 3);
        CHECK(handler_saw.pushed, 3);
    }
    IO(IRQ_MASK) = 0;
}

static void check_vertical_blank(void)
{
    uint8_t count;
    set_vector(ON_VBLANK, (uint16_t)counting_hook);
    wait_frames(1);
    frame_count = 200;
    random.low = 7;
    hook_count = 0;
    hooks |= HOOK_VBLANK;
    CALL(EX_VSYNC, NOTHING);
    CHECK(frame_count, 201);
    CHECK(random.low, 8);
    CHECK(hook_count, 1);

    hooks |= SKIP_VBLANK_WORK;
    wait_frames(1);
    CHECK(frame_count, 202);
    CHECK(random.low, 8);
    CHECK(hook_count, 2);
    hooks &= ~(HOOK_VBLANK | SKIP_VBLANK_WORK);

    // It turns the interrupt on if need be, and works with interrupts masked.
    CALL(EX_IRQOFF, NOTHING);
    in.flags = 0x04;
    CALL(EX_VSYNC, NOTHING);
    CHECK(frame_count, 203);
    CHECK(hook_count, 2);

    // It does not wait if the program has the interrupt, whose status must reach it unread.
    set_vector(ON_VDC_IRQ, (uint16_t)vdc_handler);
    hooks |= HOOK_VDC_IRQ;
    count = hook_count;
    CALL(EX_VSYNC, NOTHING);
    CHECK(hook_count, count);
    while (hook_count == count) {
    }
    hooks &= ~HOOK_VDC_IRQ;
    CHECK(handler_saw.vdc_status & VDC_STATUS_VBLANK, VDC_STATUS_VBLANK);
    CHECK(frame_count, 203);
}

static void check_pads(void)
{
    IO(IRQ_MASK) = IRQ_VDC | IRQ_TIMER;
    pad_held[0] = BUTTON_I | BUTTON_UP;
    CALL(EX_JOYSNS, NOTHING);
    CHECK(BIOS_BYTE(0x2228), BUTTON_I | BUTTON_LEFT);
    CHECK(BIOS_BYTE(0x222D), BUTTON_LEFT);
    CHECK(BIOS_BYTE(0x2232), BUTTON_I | BUTTON_UP);
    CALL(EX_JOYSNS, NOTHING);
    CHECK(BIOS_BYTE(0x222D), 0);
    IO(IRQ_MASK) = 0;
}

static void check_conversion(uint8_t entry, uint8_t given, uint8_t expected, bool carry)
{
    in.a = given;
    CHECK(CALL(entry, R_A), expected);
    CHECK(CARRY_OUT, carry);
}

static void check_bytes(void)
{
    check_conversion(EX_BINBCD, 99, 0x99, false);
    check_conversion(EX_BINBCD, 100, 100, true);
    check_conversion(EX_BCDBIN, 0x47, 47, false);
    check_conversion(EX_BCDBIN, 0x4A, 0x4A, true);
    check_conversion(MA_SIN, 30, 128, false);
    check_conversion(MA_SIN, 90, 0, true);
    check_conversion(MA_COS, 60, 128, false);
    check_conversion(MA_COS, 0, 0, true);
    in.a = 64;
    CHECK(CALL(MA_ATNI, R_A), 45);
}

static uint8_t random_from(uint16_t seed, uint8_t mix)
{
    random.word = seed;
    random_mix = mix;
    return CALL(EX_RND, R_A);
}

static void check_random(void)
{
    uint8_t first;
    IO(IRQ_MASK) = IRQ_VDC;
    first = random_from(1, 0);
    CHECK_THAT(CALL(EX_RND, R_A) != first);
    CHECK(random_from(1, 0), first);
    CHECK_THAT(random_from(2, 0) != first);
    CHECK_THAT(random_from(1, 1) != first);
    IO(IRQ_MASK) = 0;
}

static uint16_t a, b;

static void operate(uint8_t entry, uint16_t results)
{
    in.ax = a;
    in.bx = b;
    CALL(entry, results);
}

static void check_product(uint8_t entry, uint32_t product)
{
    operate(entry, R_CX | R_DX);
    CHECK(out.cx, (uint16_t)product);
    CHECK(out.dx, product >> 16);
}

static void check_arithmetic(void)
{
    static const uint16_t pairs[][2] = {{0xFFFF, 0xFFFF}, {0x8123, 0x0107}, {12345, 0xFF85}};
    uint8_t i;
    for (i = 0; i < sizeof pairs / sizeof *pairs; ++i) {
        a = pairs[i][0];
        b = pairs[i][1];
        operate(MA_MUL8U, R_CX);
        CHECK(out.cx, (a & 0xFF) * (b & 0xFF));
        operate(MA_MUL8S, R_CX);
        CHECK(out.cx, (int8_t)a * (int8_t)b);
        check_product(MA_MUL16U, (uint32_t)a * b);
        check_product(MA_MUL16S, (int32_t)(int16_t)a * (int16_t)b);
        operate(MA_DIV16U, R_CX | R_DX);
        CHECK(out.cx, a / b);
        CHECK(out.dx, a % b);
        operate(MA_DIV16S, R_CX | R_DX);
        CHECK(out.cx, (int16_t)a / (int16_t)b);
        CHECK(out.dx, (int16_t)a % (int16_t)b);
        operate(MA_DIV8U, R_CL | R_DL);
        CHECK(BYTE_PAIR(out.cl, out.dl),
              BYTE_PAIR((a & 0xFF) / (b & 0xFF), (a & 0xFF) % (b & 0xFF)));
        operate(MA_SQRT, R_CL);
        CHECK_WITHIN(a - out.cl * out.cl, 0, 2 * out.cl);
    }
}

void run_checks(void)
{
    check_version();
    check_vectors();
    check_handlers_get_untouched_registers();
    check_vertical_blank();
    check_pads();
    check_bytes();
    check_random();
    check_arithmetic();
}
